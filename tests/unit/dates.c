#include "base/dating/date-parser.h"

#include <string.h>

#define SEED 18710512
#define ROUNDS 2000

/* A text, and its span as date_span_format() writes it. */
typedef const char *const Row[2];

static Row exact[] = {
    {"1712", "1712"},
    {"0850", "0850"},
    {"1882-02", "1882-02"},
    {"1900-12", "1900-12"},
    {"1882-02-08", "1882-02-08"},
    {"1882-2-8", "1882-02-08"},
    {"1882/02/08", "1882-02-08"},
    {"1882_02_08", "1882-02-08"},
    {"1882.02.08", "1882-02-08"},
    {"2000-02-29", "2000-02-29"},
    {"08.02.1882", "1882-02-08"},
    {"8. 2. 1882", "1882-02-08"},
    {"13/02/1882", "1882-02-13"},
    {"02/13/1882", "1882-02-13"},
    {"02-02-1882", "1882-02-02"},
    {"1995.1231", "1995-12-31"},
    {"18451228", "1845-12-28"},
    {"05/1871", "1871-05"},
    {"5.1871", "1871-05"},
    {"2019-12-03 03:02", "2019-12-03"},
    {"1985-04-12T23:20:30Z", "1985-04-12"},
    {"1985-04-12T23:20:30-04", "1985-04-12"},
    {"1985-04-12T23:20:30.5+04:30", "1985-04-12"},
    {"2019:12:03 10:00:00", "2019-12-03"},
    {"12/25/2019 3:02 PM", "2019-12-25"},
    {"Fri, 12 May 1871 10:00:00 GMT", "1871-05-12"},
    {"Freitag, 12. Mai 1871", "1871-05-12"},
    {"8. Februar 1882", "1882-02-08"},
    {"12 May 1871", "1871-05-12"},
    {"May 12th, 1871", "1871-05-12"},
    {"12th of May, 1871", "1871-05-12"},
    {"12-May-1871", "1871-05-12"},
    {"May-12-1871", "1871-05-12"},
    {"Sept. 3, 1939", "1939-09-03"},
    {"1871 May 12", "1871-05-12"},
    {"1871, May 12", "1871-05-12"},
    {"March 1900", "1900-03"},
    {"1er août 1914", "1914-08-01"},
    {"3 de mayo de 1808", "1808-05-03"},
    {"1º maggio 1890", "1890-05-01"},
    {"3 maja 1791", "1791-05-03"},
    {"28. října 1918", "1918-10-28"},
    {"12 мая 1871", "1871-05-12"},
    {"25 Μαρτίου 1821", "1821-03-25"},
    {"6. joulukuuta 1917", "1917-12-06"},
    {"3. marraskuuta 1917", "1917-11-03"},
    {"1871年5月12日", "1871-05-12"},
    {"1871년 5월", "1871-05"},
    {" 1871 ", "1871"},
};

static Row edtf[] = {
    {"1900/1912", "1900/1912"},
    {"2004-06/2006-08", "2004-06/2006-08"},
    {"2004-02-01/2005", "2004-02-01/2005"},
    {"1320/1902", "1320/1902"},
    {"-1850", "-1850"},
    {"-0250", "-0250"},
    {"-250", "-0250"},
    {"-0043-03-15", "-0043-03-15"},
    {"-0300/-0250", "-0300/-0250"},
    {"-30/14", "-0030/0014"},
    {"Y170000002", "170000002"},
    {"Y-170000002", "-170000002"},
    {"Y-17E7", "-170000000"},
    {"1950S2", "1900/1999"},
    {"2001-21", "2001-03/2001-05"},
    {"1871-23", "1871-09/1871-11"},
    {"1871-24", "1871-12/1872-02"},
    {"2001-34", "2001-04/2001-06"},
    {"1984?", "1984"},
    {"2004-06~", "2004-06"},
    {"2004-06-11%", "2004-06-11"},
    {"?2004-06-~11", "2004-06-11"},
    {"2004?-06-11", "2004-06-11"},
    {"190X", "1900/1909"},
    {"19XX", "1900/1999"},
    {"19uu", "1900/1999"},
    {"1XXX-12", "1000/1999"},
    {"2004-XX", "2004"},
    {"1985-04-XX", "1985-04"},
    {"1985-XX-XX", "1985"},
    {"1984-1X", "1984-10/1984-12"},
    {"1900-02-2X", "1900-02-20/1900-02-28"},
    {"-01XX", "-0199/-0100"},
    {"1985-04-12/..", "1985-04-12/.."},
    {"../1985-04", "../1985-04"},
    {"1985/", "1985/.."},
    {"/1985", "../1985"},
    {"1985/open", "1985/.."},
    {"unknown/1985", "../1985"},
    {"1985/9999", "1985/.."},
    {"19uu/uuuu", "1900/.."},
    {"1984~/2004-06?", "1984/2004-06"},
    {"[1667,1668,1670..1672]", "1667/1672"},
    {"[..1760-12-03]", "../1760-12-03"},
    {"[1760-01,1760-12..]", "1760-01/.."},
    {"{1960,1961-12}", "1960/1961-12"},
};

static Row ranges[] = {
    {"1900-1912", "1900/1912"},
    {"1900 - 1912", "1900/1912"},
    {"1900--1912", "1900/1912"},
    {"1900 -1912", "1900/1912"},
    {"1900–12", "1900/1912"},
    {"1914-18", "1914/1918"},
    {"1920-21", "1920/1921"},
    {"1905-35", "1905/1935"},
    {"1882-3", "1882/1883"},
    {"1898–02", "1898/1902"},
    {"ca. 1900-10", "1900/1910"},
    {"1712/13", "1712/1713"},
    {"1799/00", "1799/1800"},
    {"1871/05", "1871-05"},
    {"1900..1912", "1900/1912"},
    {"1900-05 - 1900-08", "1900-05/1900-08"},
    {"1871-05-12 - 1871-06-01", "1871-05-12/1871-06-01"},
    {"18710512/18710514", "1871-05-12/1871-05-14"},
    {"between 1900 and 1912", "1900/1912"},
    {"[between 1900 and 1912?]", "1900/1912"},
    {"zwischen 1900 und 1912", "1900/1912"},
    {"from 1900 to 1912", "1900/1912"},
    {"von 1900 bis 1912", "1900/1912"},
    {"de 1900 à 1912", "1900/1912"},
    {"dal 1900 al 1912", "1900/1912"},
    {"1900 a c. 1910", "1900/1910"},
    {"1900-", "1900/.."},
    {"[1900]-", "1900/.."},
    {"1900-present", "1900/.."},
    {"1900-9999", "1900/.."},
    {"- 1900", "../1900"},
    {"-1900.", "../1900"},
    {"12-14 May 1871", "1871-05-12/1871-05-14"},
    {"May 12-14, 1871", "1871-05-12/1871-05-14"},
    {"1871 May 12-14", "1871-05-12/1871-05-14"},
    {"May-June 1871", "1871-05/1871-06"},
    {"1871 May-June", "1871-05/1871-06"},
    {"12 May-3 June 1871", "1871-05-12/1871-06-03"},
    {"May 12-June 3, 1871", "1871-05-12/1871-06-03"},
    {"1871 May 5-1872 June 3", "1871-05-05/1872-06-03"},
    {"Dec.-Jan. 1872", "1871-12/1872-01"},
    {"12.-14.5.1871", "1871-05-12/1871-05-14"},
    {"12.5.-14.6.1871", "1871-05-12/1871-06-14"},
    {"1963 July-November, 1965 February", "1963-07/1965-02"},
    {"1974 Nov 15, Dec 30-1975 Jan 3", "1974-11-15/1975-01-03"},
    {"[1900-12]", "1900/1912"},
    {"[-1875]", "../1875"},
    {"1999; undated; 1945", "1945/1999"},
    {"1871, 1880, and undated", "1871/1880"},
    {"undated and 1871", "1871"},
    {"1881; 1882", "1881/1882"},
    {"1890, 1871, 1880-1885", "1871/1890"},
    {"[1799 or 1800]", "1799/1800"},
    {"1871, undated", "1871"},
    {"1871-1880 and n.d.", "1871/1880"},
    {"1900-1950, bulk 1920-1930", "1900/1950"},
    {"1900-1950 (bulk 1920-1930)", "1900/1950"},
    {"before 1900", "../1900"},
    {"not after 1900", "../1900"},
    {"pre-1900", "../1900"},
    {"vor 1900", "../1900"},
    {"after 12 May 1871", "1871-05-12/.."},
    {"après 1900", "1900/.."},
    {"[not before 1900]", "1900/.."},
    {"1900 or later", "1900/.."},
    {"after 1850, before 1900", "1850/1900"},
    {"nach 1850 vor 1900", "1850/1900"},
};

static Row periods[] = {
    {"1890s", "1890/1899"},
    {"the 1890's", "1890/1899"},
    {"189-", "1890/1899"},
    {"[189-?]", "1890/1899"},
    {"189?", "1890/1899"},
    {"[189.]", "1890/1899"},
    {"années 1890", "1890/1899"},
    {"1890er", "1890/1899"},
    {"1890er Jahre", "1890/1899"},
    {"1890-talet", "1890/1899"},
    {"1890-е гг.", "1890/1899"},
    {"1890年代", "1890/1899"},
    {"década de 1890", "1890/1899"},
    {"1870s-1890s", "1870/1899"},
    {"1870s-80s", "1870/1889"},
    {"early 1890s", "1890/1893"},
    {"mid-1890s", "1893/1896"},
    {"late 1890s", "1896/1899"},
    {"1800s", "1800/1899"},
    {"1800-talet", "1800/1899"},
    {"18--", "1800/1899"},
    {"[18--?]", "1800/1899"},
    {"18..", "1800/1899"},
    {"18[??]", "1800/1899"},
    {"[18—]", "1800/1899"},
    {"19th century", "1801/1900"},
    {"19th-century", "1801/1900"},
    {"19th c.", "1801/1900"},
    {"nineteenth century", "1801/1900"},
    {"C19", "1801/1900"},
    {"XIXe siècle", "1801/1900"},
    {"XIXᵉ s.", "1801/1900"},
    {"19e eeuw", "1801/1900"},
    {"19. Jh.", "1801/1900"},
    {"s. XIX", "1801/1900"},
    {"sec. XIX", "1801/1900"},
    {"XIX век", "1801/1900"},
    {"ХIХ в.", "1801/1900"},
    {"XIX w.", "1801/1900"},
    {"19ος αιώνας", "1801/1900"},
    {"19世紀", "1801/1900"},
    {"twenty-first century", "2001/2100"},
    {"s. XIV-XV", "1301/1500"},
    {"18th-19th centuries", "1701/1900"},
    {"18./19. Jh.", "1701/1900"},
    {"2nd or 3rd century", "0101/0300"},
    {"early 19th century", "1801/1834"},
    {"mid-19th century", "1834/1867"},
    {"Ende 19. Jh.", "1867/1900"},
    {"early to mid-19th century", "1801/1867"},
    {"late 18th-early 19th century", "1767/1834"},
    {"second half of the 19th century", "1851/1900"},
    {"1. Hälfte 19. Jh.", "1801/1850"},
    {"19. Jh., 2. Hälfte", "1851/1900"},
    {"3e quart du XIXe siècle", "1851/1875"},
    {"last quarter of the 19th century", "1876/1900"},
    {"primera mitad del siglo XIX", "1801/1850"},
    {"s. xv in.", "1401/1434"},
    {"s. xivex", "1367/1400"},
    {"1750 (18th century)", "1750"},
    {"s. xv2", "1451/1500"},
    {"s. xv 3/4", "1451/1475"},
    {"15th century, middle-end", "1434/1500"},
    {"8th century, end or 9th century, beginning", "0767/0834"},
    {"18th century, late 19th century", "1701/1900"},
    {"15th century (after 1446)", "1401/1500"},
    {"1131 × 1140s", "1131/1149"},
    {"2nd millennium", "1001/2000"},
    {"Spring 1871", "1871-03/1871-05"},
    {"1871 Fall", "1871-09/1871-11"},
    {"Spring-Summer 1871", "1871-03/1871-08"},
    {"1871 Spring-Summer", "1871-03/1871-08"},
    {"Winter 1871/72", "1871/1872"},
    {"late 1871", "1871"},
    {"early May 1871", "1871-05"},
};

static Row eras[] = {
    {"1200 BC", "-1199"},
    {"1200 B.C.E.", "-1199"},
    {"1 BC", "0000"},
    {"BC 44", "-0043"},
    {"44 v. Chr.", "-0043"},
    {"AM 1700 (1984)", "1984"},
    {"am 12. Mai 1871", "1871-05-12"},
    {"am 1871-05-12", "1871-05-12"},
    {"MÖ 1550", "-1549"},
    {"M.Ö. 1550", "-1549"},
    {"1200 pr. n. št.", "-1199"},
    {"1200 p.m.ē.", "-1199"},
    {"44 av. J.-C.", "-0043"},
    {"44 a.C.", "-0043"},
    {"44 a. de C.", "-0043"},
    {"44 f.Kr.", "-0043"},
    {"44 p.n.e.", "-0043"},
    {"44 př. n. l.", "-0043"},
    {"44 г. до н. э.", "-0043"},
    {"44 π.Χ.", "-0043"},
    {"44 a. Chr. n.", "-0043"},
    {"公元前44年", "-0043"},
    {"44 eKr.", "-0043"},
    {"44 e.Kr.", "0044"},
    {"AD 79", "0079"},
    {"79 CE", "0079"},
    {"79 n. Chr.", "0079"},
    {"79 d.C.", "0079"},
    {"AD 1871", "1871"},
    {"850", "0850"},
    {"ca. 850", "0850"},
    {"25 December 800", "0800-12-25"},
    {"15 March 44 BC", "-0043-03-15"},
    {"March 15, 44 BC", "-0043-03-15"},
    {"24 August AD 79", "0079-08-24"},
    {"300-250 BC", "-0299/-0249"},
    {"300 BC-250", "-0299/-0249"},
    {"ca. 1479–1458 B.C.", "-1478/-1457"},
    {"30 BC-AD 14", "-0029/0014"},
    {"30 BC - 14 AD", "-0029/0014"},
    {"AD 117-38", "0117/0138"},
    {"257/256 v.Chr.", "-0256/-0255"},
    {"150? BC", "-0149"},
    {"10,000 BC", "-9999"},
    {"-300 - -250", "-0300/-0250"},
    {"ca. -1850", "-1850"},
    {"3rd century BC", "-0299/-0200"},
    {"early 3rd century BC", "-0299/-0266"},
    {"3rd-2nd c. BCE", "-0299/-0100"},
    {"1st century BC-1st century AD", "-0099/0100"},
    {"1st century BC - 1st century", "-0099/0100"},
    {"II-III AD", "0101/0300"},
    {"IIe millénaire av. J.-C.", "-1999/-1000"},
    {"before 300 BC", "../-0299"},
};

static Row imprints[] = {
    {"ca. 1900", "1900"},
    {"um 1900", "1900"},
    {"vers 1900", "1900"},
    {"1900 ca.", "1900"},
    {"ок. 1900 г.", "1900"},
    {"[1900]", "1900"},
    {"[1900?]", "1900"},
    {"1900.", "1900"},
    {"[19]00", "1900"},
    {"c1900", "1900"},
    {"©1900", "1900"},
    {"p2000", "2000"},
    {"cop. 1900", "1900"},
    {"1995, c1950", "1995"},
    {"[1900] ©1899", "1900"},
    {"1871 [i.e. 1872]", "1872"},
    {"1971 [i.e. 1871]", "1871"},
    {"1871-1875 [i.e. 1876]", "1871/1876"},
    {"s.d. [1871]", "1871"},
    {"1871-00-00", "1871"},
    {"12.V.1871", "1871-05-12"},
    {"MDCCCXCIV", "1894"},
    {"M.DC.LXX.", "1670"},
    {"M D C C C C I", "1901"},
    {"CIↃ IↃ C LXX", "1670"},
    {"cIɔ. Iɔ. XCII", "1592"},
    {"Anno Domini mdcxiij", "1613"},
    {"MDCCCLXXI [1871]", "1871"},
    {"١٩٠٢", "1902"},
    {"１８７１", "1871"},
    {"१९०२", "1902"},
    {"12 February 1712/13", "1713-02-12"},
    {"5650 [1890]", "1890"},
    {"5650[1890]", "1890"},
    {"650 [1890]", "1890"},
    {"1320 AH (1902)", "1902"},
    {"AH 1320/1902", "1902"},
    {"1902 (1320 H.)", "1902"},
    {"1320 [1902 or 1903]", "1902/1903"},
    {"1336 [1957]", "1957"},
    {"1902 [1320]", "1902"},
    {"A.H. 1320/A.D. 1902-3", "1902/1903"},
    {"1320-1325 [1902-1907]", "1902/1907"},
    {"5650 [1890]-5655 [1895]", "1890/1895"},
    {"an VIII [1799 or 1800]", "1799/1800"},
    {"Meiji 33 [1900]", "1900"},
    {"明治33年 [1900]", "1900"},
    {"2450 B.E. [1907]", "1907"},
    {"Saṃvat 1957 [1900]", "1900"},
    {"xx.xx.1871", "1871"},
    {"xx.05.1871", "1871-05"},
    {"1871.0", "1871"},
    {"1320 = 1902", "1902"},
};

static Row guessed[] = {
    {"Marathon 1896", "1896"},
    {"Marathon 12 1896", "1896"},
    {"Decorated 1900", "1900"},
    {"Printed for J. Smith, 1788", "1788"},
    {"London, 12 May 1871", "1871-05-12"},
    {"Vol. 12, no. 1500 (1871)", "1871"},
    {"1871, 12 p.", "1871"},
    {"Charter of 1215", "1215"},
    {"Ptolemaic, 300-250 BC", "-0299/-0249"},
    {"Edo period (1615–1868)", "1615/1868"},
    {"Rome, 2nd century", "0101/0200"},
    {"Parisiis, M.DC.LXX", "1670"},
    {"1881-02-30", "1881"},
    {"31 June 1881", "1881"},
    {"Springfield, Mo. 1890", "1890"},
    {"1957 [1900]", "1900"},
    {"Fberuary 16-17, 1987", "1987"},

    {"um 1465/70 (Hs.)", "1465/1470"},
    {"1850 (1920)", "1850"},
    {"79", "0079"},
    {"0000", "0000"},
    {"תר\"ן [1890]", "1890"},
};

static Row ambiguous[] = {
    {"01/02/1882", "1882"},
    {"1-2-1882", "1882"},
    {"01/02/1882 10:00", "1882"},
};

static const char *const undated[] = {
    "n.d.", "[n.d.]",  "N. D.",      "s.d.",      "[s.a.]",
    "o.J.", "undated", "Unknown",    "sans date", "б. г.",
    "uuuu", "XXXX",    "XXXX-XX-XX", "uuuu/uuuu", "../..",
    "?",    "[----]",  "0000-00-00", "n/a",       "[date of publication not identified]",
};

static const char *const unread[] = {
    "",
    " ",
    "Victorian",
    "1912-1900",
    "ca. 1550 – 1295",
    "May",
    "May 12",
    "12 May",
    "12 May 71",
    "May-71",
    "12.5.71",
    "5/12/71",
    "'71",
    "'800",
    "fine dell'800",
    "A.M. 1700",
    "1990 E.C.",
    "1990 ዓ.ም.",
    "90s",
    "05",
    "1/2",
    "vol. 12",
    "No. 345",
    "No. 1871",
    "MS 1871",
    "Add. 1871",
    "IMG_1871",
    "A1871",
    "1985.123.4",
    "12/1871/3",
    "P.Oxy. 1234",
    "1800 mm",
    "1320 AH",
    "AH 1320",
    "1320-1325 H.",
    "12 Rajab 1320",
    "١٣٢٠",
    "5650",
    "2450 B.E.",
    "2450",
    "2450-05-12",
    "9999",
    "an VIII",
    "Meiji 33",
    "昭和5年",
    "3000 BP",
    "1800-1900 BP",
    "2000 years ago",
    "44197",
    "187105",
    "Vancouver BC 1900",
    "Dynasty 18",
    "1320 (H.)",
    "S. 345",
    "p. 2000",
    "0008-1-13009",
    "mix",
    "XIX",
    "Y1871",
    "\xff 1871",
    "99999999999999999999",
    "Y-9E9",
};

static void check(const char *text, DateReading expected, const char *expected_span)
{
    DateSpan span = {{1, 1, 1}, {1, 1, 1}};
    DateReading reading = date_parse(text, &span);
    g_autofree char *found = date_span_is_known(span) ? date_span_format(span) : g_strdup("");
    if (reading != expected || !g_str_equal(found, expected_span)) {
        g_test_message("\"%s\" is %s (reading %d), not %s (%d)", text, found, reading,
                       expected_span, expected);
        g_test_fail();
    }
}

static void check_rows(Row *rows, gsize count, DateReading expected)
{
    for (gsize i = 0; i < count; i++)
        check(rows[i][0], expected, rows[i][1]);
}

static void test_plain_dates_are_exact(void)
{
    check_rows(exact, G_N_ELEMENTS(exact), DATE_EXACT);
}

static void test_edtf_is_read(void)
{
    check_rows(edtf, G_N_ELEMENTS(edtf), DATE_SPAN);
}

static void test_what_cataloguers_write_is_read(void)
{
    check_rows(ranges, G_N_ELEMENTS(ranges), DATE_SPAN);
    check_rows(periods, G_N_ELEMENTS(periods), DATE_SPAN);
    check_rows(eras, G_N_ELEMENTS(eras), DATE_SPAN);
    check_rows(imprints, G_N_ELEMENTS(imprints), DATE_SPAN);
}

static void test_a_guess_says_so(void)
{
    check_rows(guessed, G_N_ELEMENTS(guessed), DATE_WITHIN);
    check_rows(ambiguous, G_N_ELEMENTS(ambiguous), DATE_AMBIGUOUS);
}

static void test_no_year_is_made_up(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(undated); i++)
        check(undated[i], DATE_UNDATED, "");
    for (gsize i = 0; i < G_N_ELEMENTS(unread); i++)
        check(unread[i], DATE_NONE, "");
}

static Date random_date(GRand *random, int earliest, int latest)
{
    Date date = {.year = date_year_from_iso(g_rand_int_range(random, earliest, latest + 1))};
    int precision = g_rand_int_range(random, 0, 3);
    if (precision > 0)
        date.month = g_rand_int_range(random, 1, 13);
    if (precision > 1)
        date.day = g_rand_int_range(random, 1, date_days_in_month(date.year, date.month) + 1);
    return date;
}

static DateSpan random_span(GRand *random)
{
    static const int years[][2] = {{-150, 150}, {-3000, 2025}, {1400, 2025}, {-200000, 2025}};
    const int *range = years[g_rand_int_range(random, 0, G_N_ELEMENTS(years))];
    Date a = random_date(random, range[0], range[1]);
    Date b = random_date(random, range[0], range[1]);
    const DateSpan shapes[] = {{a, a}, {.start = a}, {.end = a}, {a, b}, {b, a}};
    int shape = g_rand_int_range(random, 0, a.year == b.year ? 3 : 4);
    return shapes[shape == 3 && a.year > b.year ? 4 : shape];
}

static void check_span(const char *text, DateSpan expected)
{
    DateSpan span;
    date_parse(text, &span);
    g_autofree char *found = date_span_format(span);
    g_autofree char *wanted = date_span_format(expected);
    if (!g_str_equal(found, wanted)) {
        g_test_message("\"%s\" is %s, not %s", text, found, wanted);
        g_test_fail();
    }
}

static void test_what_is_written_is_read_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < ROUNDS; round++) {
        DateSpan span = random_span(random);
        g_autofree char *coded = date_span_format(span);
        g_autofree char *words = date_span_in_words(span);
        check_span(coded, span);
        check_span(words, span);
    }
}

static char *fill_in(const char *form, const char *first, const char *last)
{
    GString *text = g_string_new(form);
    g_string_replace(text, "{1}", first, 0);
    g_string_replace(text, "{2}", last, 0);
    return g_string_free(text, FALSE);
}

static void test_every_wording_gives_the_same_span(void)
{
    static const char *const forms[] = {
        "{1}-{2}",
        "{1} – {2}",
        "[{1}?]-[{2}?]",
        "ca. {1}-ca. {2}",
        "between {1} and {2}",
        "from {1} to {2}",
        "{1} bis {2}",
        "entre {1} et {2}",
        "{2}; {1}",
        "after {1}, before {2}",
        "Harbour views, {1}-{2} (album)",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < ROUNDS; round++) {
        int middle = g_rand_int_range(random, 1500, 2000);
        DateSpan span = {random_date(random, 1450, middle), random_date(random, middle + 1, 2025)};
        if (round % 4 == 0)
            span = (DateSpan){random_date(random, -3000, -middle), random_date(random, -1400, 0)};
        g_autofree char *first = date_in_words(span.start);
        g_autofree char *last = date_in_words(span.end);
        g_autofree char *text = fill_in(forms[round % G_N_ELEMENTS(forms)], first, last);
        check_span(text, span);
    }
}

static void check_is_sound(const char *text)
{
    DateSpan span;
    DateReading reading = date_parse(text, &span);
    gboolean is_sound =
        date_span_is_known(span) == (reading != DATE_NONE && reading != DATE_UNDATED);
    is_sound &= span.start.year == 0 || date_exists(span.start);
    is_sound &= span.end.year == 0 || date_exists(span.end);
    if (is_sound && span.start.year != 0 && span.end.year != 0)
        is_sound = date_compare(date_first_day(span.start), date_last_day(span.end)) <= 0;
    if (reading == DATE_EXACT)
        is_sound &= date_span_is_single(span) && span.start.year > 0;
    if (!is_sound) {
        g_test_message("\"%s\" gives an unsound span (reading %d)", text, reading);
        g_test_fail();
    }
}

static void test_any_text_gives_a_sound_span(void)
{
    static const char *const pieces[] = {
        "1871", "1900",      "0",      "1",   "02",      "12",    "24",   "30",     "189",
        "9999", "999999999", "-",      "-",   "/",       " ",     " ",    " ",      ".",
        "..",   ",",         "[",      "]",   "?",       "X",     "Y",    "s",      "May",
        "Feb",  "BC",        "AD",     "AH",  "century", "early", "half", "before", "after",
        "or",   "i.e.",      "spring", "MDC", "年",      "10:00",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < 20 * ROUNDS; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (int count = g_rand_int_range(random, 1, 10); count > 0; count--)
            g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        check_is_sound(text->str);
    }
}

static void test_a_day_is_found_in_a_name(void)
{
    static Row names[] = {
        {"post_1887030302", "1887-03-03"},
        {"0-Post-1871-05-12", "1871-05-12"},
        {"31-02-1871-05-12", "1871-05-12"},
        {"0-Post-1871-05-12_1872-01-01", "1872-01-01"},
        {"Courier 12 Septem 1871", "1871-09-12"},
        {"Febuary 12, 1871", "1871-02-12"},
        {"12. Maerz 1871", "1871-03-12"},
        {"Marathon 12 1896", ""},
        {"12 Marsh 1896", ""},
        {"Omar 12 1896", ""},
        {"0020653817A", ""},
        {"1667522809_J_0025", ""},
        {"01-02-1882", ""},
    };
    DateMatch match;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *day =
            date_find_day(names[i][0], &match) ? date_format(match.date) : g_strdup("");
        g_assert_cmpstr(day, ==, names[i][1]);
    }
    g_assert_true(date_find_day("post_1887030302", &match));
    g_assert_true(match.date.month == 3 && match.edition == 2 && match.start == 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dates/plain-dates-are-exact", test_plain_dates_are_exact);
    g_test_add_func("/dates/edtf-is-read", test_edtf_is_read);
    g_test_add_func("/dates/what-cataloguers-write-is-read", test_what_cataloguers_write_is_read);
    g_test_add_func("/dates/a-guess-says-so", test_a_guess_says_so);
    g_test_add_func("/dates/no-year-is-made-up", test_no_year_is_made_up);
    g_test_add_func("/dates/what-is-written-is-read-back", test_what_is_written_is_read_back);
    g_test_add_func("/dates/every-wording-gives-the-same-span",
                    test_every_wording_gives_the_same_span);
    g_test_add_func("/dates/any-text-gives-a-sound-span", test_any_text_gives_a_sound_span);
    g_test_add_func("/dates/a-day-is-found-in-a-name", test_a_day_is_found_in_a_name);
    return g_test_run();
}
