/* routes.h: every address that recto answers, and the handlers behind them. */
#pragma once
#include "catalog/records/pages.h"
#include "catalog/records/stored-file.h"
#include "server/http/router.h"

extern const Route all_routes[];

/* The record that the route's {id} names. */
Record *route_load_record(const Request *request, GError **error);
/* Page {n} of it. */
Page *route_load_page(const Request *request, GError **error);
/* Takes over @document, which may be NULL after a failure, and picks JSON or JSON-LD for it. */
Response *route_answer_json_ld(const Request *request, json_t *document, int version,
                               const char *context);

/* @file must come from files_load(). */
Response *route_answer_file(const Request *request, StoredFile *file, GError **error);

/* Each of these is a Handler. */
#define HANDLER(name) Response *name(Request *request, GError **error)

/* image.c */
HANDLER(get_image_service);
HANDLER(get_image_info);
HANDLER(get_image);

/* presentation.c */
HANDLER(get_collection);
HANDLER(get_manifest);
HANDLER(get_canvas);
HANDLER(get_page_annotations);
HANDLER(get_page_notes);
HANDLER(get_record_annotations);

/* records.c */
HANDLER(get_record_json);
HANDLER(get_record_text);
HANDLER(get_page_text);

/* rdf.c */
HANDLER(get_record);
HANDLER(get_edm);
HANDLER(get_graph);
HANDLER(answer_oai);
HANDLER(get_activities);

/* search.c */
HANDLER(get_search);
HANDLER(get_content_search);

/* similar.c */
HANDLER(answer_similar);

/* annotations.c */
HANDLER(get_container);
HANDLER(get_annotation_options);
HANDLER(post_to_container);
HANDLER(get_annotation);
HANDLER(put_annotation);
HANDLER(delete_annotation);

/* corrections.c */
HANDLER(get_corrections);
HANDLER(post_revert);

/* ../gateways/annotot.c */
HANDLER(get_annotot_page);
HANDLER(post_to_annotot);
HANDLER(patch_at_annotot);
HANDLER(delete_at_annotot);

/* ../gateways/solr.c, sized-image.c, herbadrop.c and monitoring.c */
HANDLER(answer_solr_select);
HANDLER(get_solr_ping);
HANDLER(get_sized_image);
HANDLER(post_herbadrop_search);
HANDLER(get_herbadrop_data);
HANDLER(get_herbadrop_image);
HANDLER(get_packages_by_status);
HANDLER(get_package);

/* ../gateways/fma.c, fma-accounts.c and probado.c */
HANDLER(post_fma_search);
HANDLER(get_fma_metadata);
HANDLER(post_fma_login);
HANDLER(post_fma_register);
HANDLER(get_fma_saved_info);
HANDLER(get_probado_wsdl);
HANDLER(post_probado);

/* repositories.c */
HANDLER(get_own_description);
HANDLER(get_repositories);

/* deposits.c */
HANDLER(post_deposit);
HANDLER(get_deposits);
HANDLER(get_deposit);
HANDLER(get_deposit_package);
HANDLER(get_ark);

/* me.c */
HANDLER(get_me);
HANDLER(get_saved_export);
HANDLER(get_saved_items);
HANDLER(post_saved_item);
HANDLER(post_saved_picture);
HANDLER(get_saved_picture);
HANDLER(get_saved_item);
HANDLER(delete_saved_item);

/* files.c */
HANDLER(get_representations);
HANDLER(get_file);

/* operation.c */
HANDLER(get_health);
HANDLER(get_metrics);
HANDLER(get_api_description);

/* ../web/ */
HANDLER(get_home_page);
HANDLER(get_record_page);
HANDLER(get_search_page);
HANDLER(answer_picture_page);
HANDLER(post_picture_form);
HANDLER(get_repositories_page);
HANDLER(post_repositories_form);
HANDLER(get_scan_page);
HANDLER(get_personal_page);
HANDLER(post_save_form);
HANDLER(get_saved_page);
HANDLER(post_unsave_form);
HANDLER(post_revert_form);
HANDLER(get_corrections_page);
HANDLER(get_users_page);
HANDLER(post_users_form);
HANDLER(get_readiness_page);
HANDLER(get_deposits_page);
HANDLER(post_deposit_form);
HANDLER(get_sitemap);
HANDLER(get_robots);
HANDLER(get_sign_in_page);
HANDLER(post_sign_in);
HANDLER(post_sign_out);
HANDLER(get_asset);
