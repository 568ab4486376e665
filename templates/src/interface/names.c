/* The order and the names of the coefficients. */
#include <string.h>

#include "interface/request.h"

static bool has_legs(int legs) { return legs >= 1 && legs <= MAX_LEGS; }

/* The coefficients that come before a group. */
static int count_before(int legs, int rank, int pairs)
{
    int count = 0;
    for (int lower = 0; lower <= rank; lower++)
        for (int more = lower / 2; more > (lower < rank ? -1 : pairs); more--) count += group_size(legs, lower, more);
    return count;
}

int olg_count(int legs, int rank)
{
    if (!has_legs(legs)) return OLG_BAD_LEGS;
    return rank < 0 || rank > highest_rank(legs) ? OLG_BAD_RANK : count_before(legs, rank, -1);
}

int olg_index(int legs, const char *name)
{
    if (!has_legs(legs)) return OLG_BAD_LEGS;
    if (!name) return OLG_BAD_POINTER;
    if (!strcmp(name, "0")) return 0;
    indices n = 0;
    int rank = 0;
    for (int digit = 0; digit < legs; digit++)
        for (; rank < highest_rank(legs) && name[rank] == '0' + digit; rank++) n += x_to(digit);
    const int zeros = power_of(n, 0);
    if (name[rank] || !rank || zeros % 2) return OLG_BAD_NAME;
    int index = count_before(legs, rank, zeros / 2);
    for (indices member = first_member(rank, zeros / 2); member != n - (indices)zeros; index++)
        member = next_member(legs, member);
    return index;
}

static int write_name(int legs, int rank, int pairs, int member, char *name, size_t capacity)
{
    if (capacity <= (size_t)(rank ? rank : 1)) return OLG_BAD_SIZE;
    indices n = first_member(rank, pairs);
    for (; member > 0; member--) n = next_member(legs, n);
    n += rank ? 2 * (indices)pairs : 1;
    for (int digit = 0; digit < legs; digit++)
        for (int i = 0; i < power_of(n, digit); i++) *name++ = (char)('0' + digit);
    *name = '\0';
    return OLG_OK;
}

int olg_name(int legs, int index, char *name, size_t capacity)
{
    if (!has_legs(legs)) return OLG_BAD_LEGS;
    if (!name) return OLG_BAD_POINTER;
    for (int rank = 0; rank <= highest_rank(legs) && index >= 0; rank++)
        for (int pairs = rank / 2; pairs >= 0; index -= group_size(legs, rank, pairs--))
            if (index < group_size(legs, rank, pairs)) return write_name(legs, rank, pairs, index, name, capacity);
    return OLG_BAD_NAME;
}
