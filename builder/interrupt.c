/* Lets Ctrl-C stop a batch call. Python only notes a signal, and acts on it when the call has returned. So for the
 * length of a call on the main thread, a handler in front of Python's raises the flag that the library watches. */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

volatile int olg_python_interrupted;

static struct sigaction pythons;
static bool is_watching;

static void on_interrupt(int number)
{
    olg_python_interrupted = 1;
    pythons.sa_handler(number);
}

void olg_python_watch_interrupts(void)
{
    olg_python_interrupted = 0;
    if (is_watching || sigaction(SIGINT, NULL, &pythons)) return;
    if (pythons.sa_flags & SA_SIGINFO || pythons.sa_handler == SIG_DFL || pythons.sa_handler == SIG_IGN) return;
    struct sigaction ours = pythons;
    ours.sa_handler = on_interrupt;
    is_watching = !sigaction(SIGINT, &ours, NULL);
}

void olg_python_ignore_interrupts(void)
{
    if (is_watching) sigaction(SIGINT, &pythons, NULL);
    is_watching = false;
}
