/* oneloopgen._native.quick_call(function, keywords, *arguments): a short form on plain Python numbers.
 *
 * Checking arguments in Python and passing them through cffi costs several times as much as a B0.
 * This handles the everyday call alone. For anything else, a mistake or a flagged result included,
 * it returns None, and the Python code takes the call from the start. */
#include <Python.h>

#include "oneloopgen.h"

/* As many as olg_options has powers for. */
enum { MAX_LEGS = sizeof((olg_options *)0)->powers / sizeof(int) };

static int default_width;

/* Reference counts change through functions alone. The macros of newer headers take None to be immortal,
 * whatever Py_LIMITED_API says, and this module must run on Python 3.10 too (CPython issue 134989). */
static PyObject *none(void)
{
    Py_IncRef(Py_None);
    return Py_None;
}

static int read_real(PyObject *object, double *value)
{
    if (PyFloat_Check(object)) {
        *value = PyFloat_AsDouble(object);
        return 1;
    }
    if (!PyLong_CheckExact(object))
        return 0;
    int overflow;
    *value = (double)PyLong_AsLongAndOverflow(object, &overflow);
    return !overflow;
}

static int read_complex(PyObject *object, olg_complex *value)
{
    if (PyComplex_CheckExact(object) || (!PyFloat_CheckExact(object) && PyComplex_Check(object))) {
        value->re = PyComplex_RealAsDouble(object);
        value->im = PyComplex_ImagAsDouble(object);
        return 1;
    }
    value->im = 0.0;
    return read_real(object, &value->re);
}

static int read_eps(PyObject *object, int *eps)
{
    if (!PyLong_CheckExact(object))
        return 0;
    int overflow;
    const long value = PyLong_AsLongAndOverflow(object, &overflow);
    *eps = (int)value;
    return !overflow && *eps == value;
}

static int is_named(PyObject *key, const char *name)
{
    return PyUnicode_CompareWithASCIIString(key, name) == 0;
}

static int read_norm(PyObject *object, int *norm)
{
    static const char *const names[] = {
        [OLG_NORM_R_GAMMA] = "r_gamma", [OLG_NORM_GAMMA] = "gamma", [OLG_NORM_EULER] = "euler", [OLG_NORM_ONE] = "one"};
    if (!PyUnicode_CheckExact(object))
        return 0;
    for (*norm = OLG_NORM_R_GAMMA; *norm <= OLG_NORM_ONE; ++*norm)
        if (is_named(object, names[*norm]))
            return 1;
    return 0;
}

static int read_keywords(PyObject *keywords, olg_options *options)
{
    PyObject *key, *value;
    Py_ssize_t position = 0;
    while (PyDict_Next(keywords, &position, &key, &value)) {
        const int understood = is_named(key, "mu2")       ? read_real(value, &options->mu2)
                               : is_named(key, "eps")     ? read_eps(value, &options->eps)
                               : is_named(key, "norm")    ? read_norm(value, &options->norm)
                               : is_named(key, "rtol")    ? read_real(value, &options->rtol)
                               : is_named(key, "onshell") ? read_real(value, &options->onshell)
                                                          : 0;
        if (!understood)
            return 0;
    }
    return 1;
}

static PyObject *quick_call(PyObject *module, PyObject *const *given, Py_ssize_t count)
{
    (void)module;
    if (count < 2 || !PyLong_CheckExact(given[0]) || !PyDict_CheckExact(given[1]))
        return none();
    const int function = (int)PyLong_AsLong(given[0]);
    /* The Python function's signature has seen to it that the number of arguments suits `function`. */
    int legs = 1;
    while (legs < MAX_LEGS && 2 + legs * (legs + 1) / 2 < count)
        legs++;
    const int invariant_count = legs * (legs - 1) / 2;
    olg_options options = OLG_OPTIONS_INIT;
    options.width = default_width;
    if (count != 2 + invariant_count + legs || !read_keywords(given[1], &options))
        return none();

    double invariants[MAX_LEGS * (MAX_LEGS - 1) / 2];
    invariants[0] = 0; /* one leg has none, and compilers warn of that */
    olg_complex masses[MAX_LEGS];
    for (int i = 0; i < invariant_count; i++)
        if (!read_real(given[2 + i], &invariants[i]))
            return none();
    for (int i = 0; i < legs; i++)
        if (!read_complex(given[2 + invariant_count + i], &masses[i]))
            return none();

    olg_report report;
    const olg_complex value = olg_scalar(function, invariants, masses, &options, &report);
    if (report.status != OLG_OK)
        return none();
    return PyComplex_FromDoubles(value.re, value.im);
}

static PyMethodDef methods[] = {
    {"quick_call", (PyCFunction)(void (*)(void))quick_call, METH_FASTCALL, NULL},
    {NULL, NULL, 0, NULL},
};

/* Called once through cffi, which has released the GIL. Returns 0 on success. */
__attribute__((visibility("hidden"))) int olg_python_add_quick_call(int width)
{
    const PyGILState_STATE state = PyGILState_Ensure();
    default_width = width;
    PyObject *module = PyImport_ImportModule("oneloopgen._native");
    const int failed = module == NULL || PyModule_AddFunctions(module, methods) != 0;
    Py_DecRef(module);
    PyErr_Clear();
    PyGILState_Release(state);
    return failed;
}
