/* archive-item.h: an item of the Internet Archive. It has its pages and its text many times over,
 * in every format that the Archive derives. */
#pragma once
#include "ingest/delivery/folder.h"

/* If @folder is one, claims every file but one set of pages and one of text, and gives the scans
 * their labels. */
void archive_item_select(Delivery *delivery, Folder *folder);
