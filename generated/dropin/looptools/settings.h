/* Generated from the tables in generator/dropin/looptools.py. */
#ifndef OLG_LOOPTOOLS_SETTINGS_H
#define OLG_LOOPTOOLS_SETTINGS_H

enum setting {
    MUDIM,
    DELTA,
    UVDIV,
    LAMBDA,
    MINMASS,
    ZEROEPS,
    DIFFEPS,
    MAXDEV,
    WARNDIGITS,
    ERRDIGITS,
    VERSIONKEY,
    DEBUGKEY,
    CMPBITS,
    SETTINGS
};

/* Each one's environment variable, its default, whether the values depend on it, and whether it clears the cache. */
#define ABOUT_SETTINGS \
    {"LTMUDIM", 1.0, true, true}, \
    {"LTDELTA", 0.0, true, true}, \
    {"LTUVDIV", 1.0, true, true}, \
    {"LTLAMBDA", 1.0, true, true}, \
    {"LTMINMASS", 0.0, true, true}, \
    {"LTZEROEPS", 1e-22, true, false}, \
    {"LTDIFFEPS", 1e-12, true, false}, \
    {"LTMAXDEV", 1e-10, false, false}, \
    {"LTWARN", 9, false, false}, \
    {"LTERR", 100, false, false}, \
    {"LTVERSION", 0, false, false}, \
    {"LTDEBUG", 0, false, false}, \
    {"LTCMPBITS", 62, false, false}, \

#define DEFAULT_SETTINGS 1.0, 0.0, 1.0, 1.0, 0.0, 1e-22, 1e-12, 1e-10, 9, 100, 0, 0, 62

/* The highest rank for each number of legs, and how many numbers Xput writes. */
#define RANKS 0, 2, 3, 4, 5, 4
#define LENGTHS 0, 6, 33, 66, 240, 258

double olg_looptools_get(int setting);
void olg_looptools_set(int setting, double value);

#endif
