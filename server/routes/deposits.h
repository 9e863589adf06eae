/* deposits.h: making deposits and watching them, and the persistent identifiers that they get. */
#pragma once
#include "server/http/response.h"

Response *post_deposit(Request *request, GError **error);
Response *get_deposits(Request *request, GError **error);
Response *get_deposit(Request *request, GError **error);
Response *get_deposit_package(Request *request, GError **error);
Response *get_ark(Request *request, GError **error);
