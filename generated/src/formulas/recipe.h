/* The recursion as rows of products. See generator/lowering/recipe.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* The slots of one face, which follow each other from FIRST_FACE_SLOT on. */
#define FACE_SLOTS(number) \
    struct { \
        number mass[1]; \
        number present[1]; \
        number master[3]; \
        number rise[4]; \
        number stationary[4]; \
        number direction[16]; \
        number moment[12]; \
        number inverse[16]; \
        number inverse_sum[4]; \
    }

enum { ZERO_SLOT, ONE_SLOT, FIRST_FACE_SLOT };

/* Each row fills the next slot with times / over, times the sum of its products. */
struct row {
    unsigned char complex_products, real_products;
    int32_t times, over;
};

/* The rows of one rank, with the first product of each part and the first result.
 * Only an infrared pole needs the second part. */
struct stage {
    int row[3], product[2], result;
};

struct recipe {
    int first_row_slot;
    const struct row *rows;
    /* The two slots of each product. In a row's real products, which come last, the first is real. */
    const uint16_t (*products)[2];
    const struct stage *stages;
    /* The slots of each coefficient's entry, from eps^-2 to eps^0. */
    const uint16_t (*results)[3];
};

/* Plain or raised, by the number of legs. */
extern const struct recipe olg_recipes[2][MAX_LEGS + 1];
