/* The settings, which belong to the process, and the calls that start and clear. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "../common/store.h"
#include "layer.h"

/* A common symbol, so that the linker merges it in silence with the shorter one of the Fortran header. */
__attribute__((common)) _Alignas(64) struct olg_looptools_block ltvars_;

static const struct {
    const char *variable;
    double initial;
    bool changes_values, clears_cache;
} about[] = {ABOUT_SETTINGS};

static _Atomic double settings[] = {DEFAULT_SETTINGS};
static atomic_llong generation;

double olg_looptools_get(int setting)
{
    const int term = setting == LAMBDA ? __atomic_load_n(&ltvars_.epsi, __ATOMIC_RELAXED) : 0;
    return term ? -term : settings[setting];
}

long long olg_looptools_generation(void) { return generation; }

void clearcache_(void)
{
    olg_layer_clear(olg_layer_store(INDEXED));
    /* The tables depend on no setting but through their keys, and programs often repeat a point with another. */
    olg_layer_forget_older();
}

void markcache_(void) { olg_layer_mark(olg_layer_store(INDEXED)); }
void restorecache_(void) { olg_layer_back_to_mark(olg_layer_store(INDEXED)); }

void olg_looptools_set(int setting, double value)
{
    /* A lambda that is not positive only chooses the Laurent term that the functions return. */
    if (setting == LAMBDA) {
        const bool is_term = value == -1 || value == -2;
        if (!is_term && !(value >= 0)) complain("lambda must be positive, 0, -1 or -2, so 0 is taken", NULL);
        __atomic_store_n(&ltvars_.epsi, is_term ? (int)-value : 0, __ATOMIC_RELAXED);
        value = value > 0 ? value : 0;
    }
    const double before = atomic_exchange(&settings[setting], value);
    if (before != value && about[setting].changes_values) generation++;
    /* Later calls see the new generation in any case. An older index must hold wherever it does in LoopTools. */
    if (about[setting].clears_cache && fabs(value - before) > settings[DIFFEPS])
        olg_layer_clear(olg_layer_store(INDEXED));
}

/* Fortran's exponent letter D is allowed. */
static bool read_number(const char *text, double *number)
{
    char copy[64] = "", *end;
    if (strlen(text) >= sizeof copy) return false;
    for (size_t i = 0; text[i]; i++) copy[i] = text[i] == 'D' || text[i] == 'd' ? 'e' : text[i];
    *number = strtod(copy, &end);
    return end > copy && !end[strspn(end, " ")];
}

static void start(void)
{
    for (int setting = 0; setting < SETTINGS; setting++) {
        const char *text = getenv(about[setting].variable);
        double value = about[setting].initial;
        if (text && *text && !read_number(text, &value)) {
            complain("an environment variable LT... holds no number, so its default is taken", NULL);
            value = about[setting].initial;
        }
        olg_looptools_set(setting, value);
    }
    clearcache_();
}

/* As in LoopTools, only the first call counts, even after ltexi. */
void ltini_(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start);
}

/* There is no summary to print, and the cache stays. */
void ltexi_(void) {}

int getepsi_(void) { return __atomic_load_n(&ltvars_.epsi, __ATOMIC_RELAXED); }

/* There is no debugging output to restrict. */
void setdebugrange_(const int *from, const int *to) { (void)from, (void)to; }
