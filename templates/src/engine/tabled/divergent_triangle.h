/* The master of a triangle with a soft or a collinear pole. Each lane turns the triangle as its formula needs it. */

/* Gives such lanes the terms of T(0, -1) from eps^-2 to eps^0, and returns them. */
OUTLINE mask divergent_triangle(master_work *work, const arguments *in, bool shared, cplx *out)
{
    mask collinear[TRIANGLE], soft[TRIANGLE], done = mask_none();
    if (!mask_bits(find_poles(in, collinear, soft))) return done;
    for (int kind = COLLINEAR; kind <= SOFT; kind++) {
        arguments turned;
        mask taken = mask_none();
        for (int first = 0; first < TRIANGLE; first++) {
            const mask here = mask_unless((kind == SOFT ? soft : collinear)[first], done | taken);
            if (!mask_bits(here)) continue;
            static const unsigned char round_twice[] = {0, 1, 2, 0, 1};
            arguments own;
            reordered(in, TRIANGLE, round_twice + first, mask_bits(taken) ? &own : &turned);
            if (mask_bits(taken)) select_arguments(here, &own, TRIANGLE, &turned);
            taken |= here;
        }
        if (!mask_bits(taken)) continue;
        cplx terms[3], factor;
        (kind == SOFT ? soft_triangle : collinear_triangle)(shared, &turned, terms, &factor, &work->kept);
        for (int k = 0; k < 3; k++) out[k] = c_select(taken, c_mul(terms[k], factor), out[k]);
        done |= taken;
    }
    return done;
}
