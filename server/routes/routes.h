/* routes.h: the table of every address that recto answers. */
#pragma once
#include "server/http/route.h"

extern const Route all_routes[];
