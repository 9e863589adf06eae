/* targets.h: one function for each parser of outside input. Each takes any bytes at all, which have
 * an uncounted zero after them, and does with the result what recto would. */
#pragma once

#include <glib.h>

/* dates.c */
void fuzz_date(GBytes *input);

/* requests.c */
void fuzz_image_request(GBytes *input);
void fuzz_query(GBytes *input);
void fuzz_annotation(GBytes *input);
void fuzz_soap(GBytes *input);
void fuzz_resumption_token(GBytes *input);

/* sources.c */
void fuzz_alto(GBytes *input);
void fuzz_hocr(GBytes *input);
void fuzz_page(GBytes *input);
void fuzz_djvu(GBytes *input);
void fuzz_abbyy(GBytes *input);
void fuzz_vision(GBytes *input);
void fuzz_textract(GBytes *input);
void fuzz_azure(GBytes *input);
void fuzz_tesseract(GBytes *input);
void fuzz_pdf_text(GBytes *input);
void fuzz_tei(GBytes *input);
void fuzz_mets(GBytes *input);
void fuzz_csv(GBytes *input);
void fuzz_sip(GBytes *input);
void fuzz_manifest(GBytes *input);
void fuzz_annotation_list(GBytes *input);
void fuzz_image_info(GBytes *input);
void fuzz_compressed(GBytes *input);
void fuzz_scandata(GBytes *input);

/* descriptions.c */
void fuzz_records(GBytes *input);
void fuzz_marc(GBytes *input);
void fuzz_contentdm(GBytes *input);
void fuzz_xmp(GBytes *input);
void fuzz_iptc(GBytes *input);
void fuzz_embedded(GBytes *input);
void fuzz_xlsx(GBytes *input);
void fuzz_cell_format(GBytes *input);
void fuzz_zip_name(GBytes *input);

/* stored.c */
void fuzz_pyramid(GBytes *input);
void fuzz_stored_text(GBytes *input);

/* libFuzzer's entry. RECTO_FUZZ_TARGET names the target, as its folder in seeds/ does. */
int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);
