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

/* Each one's environment variable, its default, and whether the values depend on it. */
#define ABOUT_SETTINGS \
    {"LTMUDIM", 1.0, true}, \
    {"LTDELTA", 0.0, true}, \
    {"LTUVDIV", 1.0, true}, \
    {"LTLAMBDA", 1.0, true}, \
    {"LTMINMASS", 0.0, true}, \
    {"LTZEROEPS", 1e-22, true}, \
    {"LTDIFFEPS", 1e-12, true}, \
    {"LTMAXDEV", 1e-10, false}, \
    {"LTWARN", 9, false}, \
    {"LTERR", 100, false}, \
    {"LTVERSION", 0, false}, \
    {"LTDEBUG", 0, false}, \
    {"LTCMPBITS", 62, false}, \

#define DEFAULT_SETTINGS 1.0, 0.0, 1.0, 1.0, 0.0, 1e-22, 1e-12, 1e-10, 9, 100, 0, 0, 62

/* The highest rank for each number of legs, and how many numbers Xput writes. */
#define RANKS 0, 2, 3, 4, 5, 4
#define LENGTHS 0, 6, 33, 66, 240, 258

double olg_looptools_get(int setting);
void olg_looptools_set(int setting, double value);

#endif
