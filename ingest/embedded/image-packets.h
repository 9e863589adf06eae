/* image-packets.h: finding the XMP and IPTC in a JPEG, TIFF, PNG, JPEG 2000 or WebP file.
 * No decoder is run, so this needs no process of its own, and only headers are read. */
#pragma once
#include "imaging/byte-source.h"

/* Either may be NULL. */
typedef struct {
    GBytes *xmp;
    GBytes *iptc; /* Bare, or among Photoshop's image resources. */
} ImagePackets;

void image_packets_clear(ImagePackets *packets);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ImagePackets, image_packets_clear)

/* Damage ends the search in silence: whoever decodes the picture reports it. */
ImagePackets image_packets_find(ByteSource *source);
