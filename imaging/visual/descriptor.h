/* descriptor.h: what a feature looks like, and finding the one that looks most like it. */
#pragma once

#include <glib.h>

#define DESCRIPTOR_SIZE 128

typedef struct {
    guint8 values[DESCRIPTOR_SIZE]; /* RootSIFT, with a length of 512. */
} Descriptor;

/* The distance from @one to each of @others, as the sum of their differences. */
void descriptor_measure(const Descriptor *one, const Descriptor *others, guint count,
                        int *distances);
/* The index of the least of @distances, of which there is at least one. */
guint descriptor_nearest(const int *distances, guint count);
