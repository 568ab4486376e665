/* Records that are found by a key, and forgotten newest first. Each thread has its own, so nothing is locked. */
#ifndef OLG_LAYER_STORE_H
#define OLG_LAYER_STORE_H

#include <stddef.h>

typedef struct store store;

enum store_name { LAYOUTS, TABLES, OLDER_TABLES, INDEXED, SCRATCH, RECENT, STORES };

/* The calling thread's store. Its memory is freed when the thread ends. */
store *olg_layer_store(enum store_name name);

/* Keys are whole multiples of eight bytes. Records are aligned to sixteen, and never move. */
void *olg_layer_find(const store *s, const void *key, size_t key_size);
void *olg_layer_add(store *s, const void *key, size_t key_size, size_t size);
size_t olg_layer_bytes(const store *s);

void olg_layer_mark(store *s);
void olg_layer_back_to_mark(store *s);
void olg_layer_clear(store *s);
void olg_layer_swap(store *a, store *b);

/* A store as one piece of memory, in the place of records. While the size stays, so does the piece, at first zeroed. */
void *olg_layer_piece(enum store_name name, size_t size);

/* Zeroed memory. The calls that we stand in for cannot report its lack, so that ends the program. */
void *olg_layer_allocate(size_t size);

#endif
