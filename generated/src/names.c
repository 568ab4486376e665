/* The order and the names of the coefficients. */
#include <string.h>

#include "engine/job.h"

static bool has_legs(int legs) { return legs >= 1 && legs <= MAX_LEGS; }

/* The coefficients of exactly this rank. */
static int count_of_rank(int legs, int rank)
{
    const int half = rank / 2;
    return legs == 1 ? rank % 2 == 0 : legs == 2 ? half + 1 : (half + 1) * (rank - half + 1);
}

static int count_below(int legs, int rank)
{
    int count = 0;
    for (int lower = 0; lower < rank; lower++) count += count_of_rank(legs, lower);
    return count;
}

int olg_count(int legs, int rank)
{
    return !has_legs(legs)                   ? OLG_BAD_LEGS
           : rank < 0 || rank > OLG_MAX_RANK ? OLG_BAD_RANK
                                             : count_below(legs, rank + 1);
}

int olg_index(int legs, const char *name)
{
    if (!has_legs(legs)) return OLG_BAD_LEGS;
    if (!name) return OLG_BAD_POINTER;
    if (!strcmp(name, "0")) return 0;
    size_t counts[MAX_LEGS] = {0}, rank = 0;
    for (int digit = 0; digit < legs; digit++)
        for (; name[rank] == '0' + digit; rank++) counts[digit]++;
    if (name[rank] || !rank || counts[0] % 2 || rank > OLG_MAX_RANK) return OLG_BAD_NAME;
    int index = count_below(legs, (int)rank) + (int)counts[2];
    for (int pairs = (int)rank / 2; pairs > (int)counts[0] / 2; pairs--) index += group_size(legs, (int)rank, pairs);
    return index;
}

int olg_name(int legs, int index, char *name, size_t capacity)
{
    if (!has_legs(legs)) return OLG_BAD_LEGS;
    if (!name) return OLG_BAD_POINTER;
    for (int rank = 0; rank <= OLG_MAX_RANK && index >= 0; rank++)
        for (int pairs = rank / 2; pairs >= 0; index -= group_size(legs, rank, pairs--)) {
            if (index >= group_size(legs, rank, pairs)) continue;
            const int length = rank ? rank : 1;
            if (capacity <= (size_t)length) return OLG_BAD_SIZE;
            for (int i = 0; i < length; i++) name[i] = i < 2 * pairs || !rank ? '0' : i < rank - index ? '1' : '2';
            name[length] = '\0';
            return OLG_OK;
        }
    return OLG_BAD_NAME;
}
