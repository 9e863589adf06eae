/* soap.h: PROBADO's messages in SOAP 1.1, as probado.wsdl defines them. */
#pragma once

#include "server/federation/federated-query.h"

#define SOAP_MEDIA_TYPE "text/xml; charset=utf-8"
/* For the errors that SOAP itself has a fault for. */
#define SOAP_ERROR (soap_error_quark())

typedef enum {
    SOAP_FAULT_CLIENT,
    SOAP_FAULT_SERVER,
    SOAP_FAULT_VERSION_MISMATCH,
    SOAP_FAULT_MUST_UNDERSTAND,
} SoapFault;

GQuark soap_error_quark(void);

/* @is_for_core says whether it is a front end's, to be passed on to other repositories. */
FederatedQuery *soap_read_query(GBytes *message, gboolean *is_for_core, GError **error);
/* For one repository, and for all hits up to the last that @query wants. */
GBytes *soap_write_query(const FederatedQuery *query);
const char *soap_action_header(const FederatedQuery *query);

/* {"total", "hits"}, with at most @most hits. Nothing in @message is trusted. */
json_t *soap_read_answer(GBytes *message, guint most, GError **error);
char *soap_write_answer(const FederatedQuery *query, const json_t *answer, gboolean is_from_core);
char *soap_write_fault(SoapFault fault, const char *reason);
