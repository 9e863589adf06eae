/* feed-writer.h: keeping what feed.h reads up to date. Private to the catalogue. */
#pragma once
#include "catalog/records/subscriber.h"

extern const Subscriber feed_writer_subscriber;
