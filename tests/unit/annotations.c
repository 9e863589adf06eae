#include "annotations/formats/ocr-file.h"
#include "annotations/formats/ocr-fit.h"
#include "annotations/line-match.h"
#include "annotations/packed-text.h"
#include "annotations/running-text.h"
#include "base/compress.h"

#include <string.h>

#define ALTO(page, lines)                                                                          \
    "<alto><Layout><Page " page "><TextBlock>" lines "</TextBlock></Page></Layout></alto>"
#define HOCR(body)                                                                                 \
    "<html><body><div class='ocr_page' title='bbox 0 0 1000 1000'>" body "</div></body></html>"
#define SQUARE "WIDTH='1000' HEIGHT='1000'"

static PageText *read_page(const char *source, OcrFormat format, int side)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(source, strlen(source));
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) pages = ocr_file_read(bytes, format, "page", &error);
    g_assert_no_error(error);
    return ocr_fit_text(pages->pdata[0], side, side);
}

static void assert_text(const PageText *text, const char *expected)
{
    g_autoptr(RunningText) running = running_text_new(text);
    g_assert_cmpstr(running->text->str, ==, expected);
}

static void assert_box(Box box, const char *expected)
{
    g_autofree char *actual = box_format(box);
    g_assert_cmpstr(actual, ==, expected);
}

static void test_boxes_are_scaled_then_rounded(void)
{
    g_autoptr(PageText) text = read_page(
        ALTO("WIDTH='2100' HEIGHT='2100'", "<TextLine><String CONTENT='a' HPOS='100' VPOS='75.3' "
                                           "WIDTH='10,4' HEIGHT='1e1'/></TextLine>"),
        OCR_FORMAT_ALTO, 4200);
    assert_box(page_text_word(text, 0)->box, "200,151,21,20");
    assert_box(page_text_line(text, 0)->box, "200,151,21,20");
}

static void test_a_polygon_stands_in_for_a_box(void)
{
    g_autoptr(PageText) text =
        read_page(ALTO(SQUARE, "<TextLine><Shape><Polygon POINTS='10,20 100,22 "
                               "98,40'/></Shape><String CONTENT='abcd efgh'/></TextLine>"),
                  OCR_FORMAT_ALTO, 1000);
    assert_box(page_text_line(text, 0)->box, "10,20,90,20");
    assert_box(page_text_word(text, 1)->box, "60,20,40,20");
}

static void test_an_empty_word_is_skipped(void)
{
    g_autoptr(PageText) text =
        read_page(ALTO(SQUARE, "<TextLine><String CONTENT='a'/><String CONTENT=''/><String "
                               "CONTENT='b&amp;c'/></TextLine><TextLine/>"),
                  OCR_FORMAT_ALTO, 1000);
    assert_text(text, "a b&c\n");
}

static const char broken_word[] = ALTO(
    SQUARE,
    "<TextLine HPOS='1' VPOS='1' WIDTH='90' HEIGHT='9'><String CONTENT='Der' WC='0.5' LANG='ger'/>"
    "<String CONTENT='Zuk' SUBS_TYPE='HypPart1' SUBS_CONTENT='Zucker'/><HYP "
    "CONTENT='-'/></TextLine>"
    "<TextLine HPOS='1' VPOS='11' WIDTH='90' HEIGHT='9'><String CONTENT='ker' SUBS_TYPE='HypPart2' "
    "SUBS_CONTENT='Zucker'/>"
    "<String CONTENT='fehlt'/></TextLine>");

static void test_a_broken_word_is_whole_once_in_running_text(void)
{
    g_autoptr(PageText) text = read_page(broken_word, OCR_FORMAT_ALTO, 1000);
    g_autofree char *printed = page_text_line_string(text, page_text_line(text, 0));
    g_assert_cmpstr(printed, ==, "Der Zuk-");
    assert_text(text, "Der Zucker fehlt\n");
}

static void test_right_to_left_words_keep_their_order(void)
{
    g_autoptr(PageText) text =
        read_page(ALTO(SQUARE, "<TextLine><String CONTENT='שלום עולם' HPOS='100' VPOS='0' "
                               "WIDTH='90' HEIGHT='9'/></TextLine>"),
                  OCR_FORMAT_ALTO, 1000);
    assert_text(text, "שלום עולם\n");
    assert_box(page_text_word(text, 0)->box, "150,0,40,9");
    g_assert_cmpint(page_text_line(text, 0)->direction, ==, DIRECTION_RTL);
}

static void test_hocr_entities_become_characters(void)
{
    g_autoptr(PageText) text = read_page(
        HOCR("<span class='ocr_line' title='bbox 0 0 90 9'>caf&eacute;&thinsp;über&shy;</span><br>"
             "<span class='ocr_line'><span class='ocrx_word' title='bbox 5 10 25 19; x_wconf "
             "71'><b>all</b></span></span>"),
        OCR_FORMAT_HOCR, 1000);
    assert_text(text, "café überall\n");
    assert_box(page_text_word(text, 2)->box, "5,10,20,9");
    g_assert_cmpint(page_text_word(text, 2)->confidence, ==, 71);
}

static void test_page_xml_follows_its_reading_order(void)
{
    g_autoptr(PageText) text = read_page(
        "<PcGts><Page imageWidth='9' imageHeight='9'><ReadingOrder><OrderedGroup>"
        "<RegionRefIndexed index='1' regionRef='a'/><RegionRefIndexed index='0' regionRef='b'/>"
        "</OrderedGroup></ReadingOrder>"
        "<TextRegion id='a'><TextEquiv><Unicode>second</Unicode></TextEquiv></TextRegion>"
        "<TextRegion id='b'><TextLine><TextEquiv index='2'><Unicode>fir5t</Unicode></TextEquiv>"
        "<TextEquiv index='1'><Unicode>first</Unicode></TextEquiv></TextLine></TextRegion>"
        "</Page></PcGts>",
        OCR_FORMAT_PAGE, 9);
    assert_text(text, "first\n\nsecond\n");
}

static void test_packing_keeps_everything(void)
{
    g_autoptr(PageText) text = read_page(broken_word, OCR_FORMAT_ALTO, 1000);
    g_autoptr(GBytes) packed = packed_text_write(text);
    g_autoptr(PageText) again = packed_text_read(packed, NULL);

    g_assert_cmpmem(again->lines->data, again->lines->len * sizeof(Line), text->lines->data,
                    text->lines->len * sizeof(Line));
    for (guint i = 0; i < text->words->len; i++) {
        const Word *before = page_text_word(text, i);
        const Word *after = page_text_word(again, i);
        g_assert_cmpstr(after->text, ==, before->text);
        g_assert_cmpstr(after->whole, ==, before->whole);
        g_assert_true(box_equal(after->box, before->box) && after->flags == before->flags);
    }
    g_assert_cmpstr(page_text_word(again, 0)->language, ==, "de");
    g_assert_cmpint(page_text_word(again, 0)->confidence, ==, 50);
}

static void test_packed_text_that_is_cut_short_is_an_error(void)
{
    g_autoptr(PageText) text = read_page(broken_word, OCR_FORMAT_ALTO, 1000);
    g_autoptr(GBytes) packed = packed_text_write(text);
    g_autoptr(GBytes) plain = compress_unzstd(packed);
    for (gsize length = 0; length < g_bytes_get_size(plain); length++) {
        g_autoptr(GBytes) cut = compress_zstd(g_bytes_get_data(plain, NULL), length);
        g_assert_null(packed_text_read(cut, NULL));
    }
}

static void test_lines_are_recognised_on_a_larger_scan(void)
{
    g_autoptr(PageText) before = read_page(broken_word, OCR_FORMAT_ALTO, 1000);
    g_autoptr(PageText) now =
        read_page(HOCR("<span class='ocr_line' title='bbox 0 50 90 59'>new</span><span "
                       "class='ocr_line' title='bbox 2 12 88 20'>ker</span>"),
                  OCR_FORMAT_HOCR, 2000);
    for (guint i = 0; i < before->lines->len; i++)
        page_text_line(before, i)->box = line_match_scale(page_text_line(before, i)->box, 2, 2);
    g_autofree int *matches = line_match(before, now, NULL);
    g_assert_cmpint(matches[0], ==, -1);
    g_assert_cmpint(matches[1], ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/annotations/boxes-are-scaled-then-rounded",
                    test_boxes_are_scaled_then_rounded);
    g_test_add_func("/annotations/a-polygon-stands-in-for-a-box",
                    test_a_polygon_stands_in_for_a_box);
    g_test_add_func("/annotations/an-empty-word-is-skipped", test_an_empty_word_is_skipped);
    g_test_add_func("/annotations/a-broken-word-is-whole-once-in-running-text",
                    test_a_broken_word_is_whole_once_in_running_text);
    g_test_add_func("/annotations/right-to-left-words-keep-their-order",
                    test_right_to_left_words_keep_their_order);
    g_test_add_func("/annotations/hocr-entities-become-characters",
                    test_hocr_entities_become_characters);
    g_test_add_func("/annotations/page-xml-follows-its-reading-order",
                    test_page_xml_follows_its_reading_order);
    g_test_add_func("/annotations/packing-keeps-everything", test_packing_keeps_everything);
    g_test_add_func("/annotations/packed-text-that-is-cut-short-is-an-error",
                    test_packed_text_that_is_cut_short_is_an_error);
    g_test_add_func("/annotations/lines-are-recognised-on-a-larger-scan",
                    test_lines_are_recognised_on_a_larger_scan);
    return g_test_run();
}
