#include "base/dating/date-words.h"

#include "base/dating/date-fold.h"
#include "base/dating/month-names.h"

/* Case, accents, dots and spaces do not count. Where a phrase has two meanings that would both do,
 * the earlier row wins. */
static const struct {
    guint roles;
    int value;
    const char *phrases;
} vocabulary[] = {
    {WORD_WEEKDAY, 0,
     "Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday, Mon, Tue, Tues, Wed, Thu, "
     "Thur, Thurs, Fri, Sat, Sun, Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, "
     "Sonnabend, Sonntag, Di, Mi, Do, Fr, Sa, So, lundi, mardi, mercredi, jeudi, vendredi, "
     "samedi, dimanche, maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag, lunedì, "
     "martedì, mercoledì, giovedì, venerdì, sabato, domenica, lunes, martes, miércoles, jueves, "
     "viernes, sábado, domingo, segunda-feira, terça-feira, quarta-feira, quinta-feira, "
     "sexta-feira, måndag, tisdag, tirsdag, onsdag, torsdag, fredag, lördag, söndag, poniedziałek, "
     "wtorek, środa, czwartek, piątek, sobota, niedziela, pondělí, úterý, středa, čtvrtek, pátek, "
     "neděle, понедельник, вторник, среда, четверг, пятница, суббота, воскресенье"},
    {WORD_SEASON, 3,
     "spring, Frühling, Frühjahr, printemps, primavera, lente, voorjaar, vår, våren, forår, "
     "wiosna, jaro, весна"},
    {WORD_SEASON, 6, "summer, Sommer, été, estate, verano, verão, zomer, sommar, lato, léto, лето"},
    {WORD_SEASON, 9,
     "autumn, fall, Herbst, automne, autunno, otoño, outono, herfst, najaar, höst, hösten, "
     "efterår, jesień, podzim, осень"},
    {WORD_SEASON, 0, "winter, hiver, inverno, invierno, vinter, zima, зима"},

    {WORD_ORDINAL, 1,
     "first, erste, erstes, ersten, erster, premier, première, primo, prima, primer, primero, "
     "primera, primeiro, primeira, eerste, första, første, pierwsza, první, первая, первой, перв"},
    {WORD_ORDINAL, 2,
     "second, zweite, zweites, zweiten, zweiter, seconde, deuxième, secondo, seconda, segundo, "
     "segunda, tweede, andra, anden, druga, druhá, вторая, второй, втор"},
    {WORD_ORDINAL, 3,
     "third, dritte, drittes, dritten, troisième, terzo, tercer, terceiro, derde, третья"},
    {WORD_ORDINAL, 4, "fourth, vierte, viertes, vierten, quatrième, quarto, cuarto, vierde"},
    {WORD_ORDINAL, 5, "fifth"},
    {WORD_ORDINAL, 6, "sixth"},
    {WORD_ORDINAL, 7, "seventh"},
    {WORD_ORDINAL, 8, "eighth"},
    {WORD_ORDINAL, 9, "ninth"},
    {WORD_ORDINAL, 10, "tenth"},
    {WORD_ORDINAL, 11, "eleventh"},
    {WORD_ORDINAL, 12, "twelfth"},
    {WORD_ORDINAL, 13, "thirteenth"},
    {WORD_ORDINAL, 14, "fourteenth"},
    {WORD_ORDINAL, 15, "fifteenth"},
    {WORD_ORDINAL, 16, "sixteenth"},
    {WORD_ORDINAL, 17, "seventeenth"},
    {WORD_ORDINAL, 18, "eighteenth"},
    {WORD_ORDINAL, 19, "nineteenth"},
    {WORD_ORDINAL, 20, "twentieth"},
    {WORD_ORDINAL, 21, "twenty-first"},
    {WORD_ORDINAL_ENDING, 0,
     "st, nd, rd, th, d, er, re, ère, e, ème, ième, nde, o, a, de, ste, te, ten, ter, tes, й, я, "
     "е, го, ος, ου"},
    {WORD_FRACTION, 2,
     "half, Hälfte, H, moitié, metà, mitad, metade, helft, hälften, halvdel, połowa, poł, "
     "polovina, половина, половине, пол"},
    {WORD_FRACTION, 3, "third, Drittel, tiers, terzo, tercio, terço, треть"},
    {WORD_FRACTION, 4,
     "quarter, Viertel, quart, quarto, cuarto, quartel, kwart, ćwierć, čtvrtina, четверть"},
    {WORD_FRACTION, 10, "decade, Jahrzehnt, décennie, decennio, década"},
    {WORD_LAST, 0,
     "last, final, latter, letzte, letztes, letzten, dernier, dernière, ultimo, ultima, laatste, "
     "последняя"},
    {WORD_THIRD, 1,
     "early, earlier, beginning, start, Anfang, Anf, Beginn, frühes, frühe, frühen, début, inizio, "
     "inizi, principios, comienzos, begin, vroeg, början, tidigt, początek, pocz, začátek, "
     "počátek, начало, начале, нач, αρχές, ineunte, 初, 初期, 初頭"},
    {WORD_THIRD, 2,
     "mid, middle, Mitte, milieu, metà, mediados, meados, midden, mitten, midten, połowa, "
     "polovina, середина, середине, сер, μέσα, med, 中期, 中頃"},
    {WORD_THIRD, 3,
     "late, later, end, Ende, spätes, späte, späten, fin, fine, finales, fines, finais, fim, eind, "
     "einde, laat, slutet, sent, koniec, konec, конец, конце, кон, τέλη, exeunte, ex, 末, 末期"},

    {WORD_UNIT_AFTER, 100,
     "century, centuries, cent, cen, c, Jahrhundert, Jahrhunderts, Jh, Jhs, Jhd, Jhdt, Jht, Jahrh, "
     "eeuw, århundrede, århundradet, århundre, årh, wiek, wieku, w, století, stol, storočie, "
     "század, vuosisata, yüzyıl, век, века, веке, веков, в, вв, століття, ст, αιώνας, αιώνα, αι, "
     "世紀, 世纪, 세기"},
    {WORD_UNIT_BEFORE | WORD_UNIT_AFTER, 100,
     "siècle, siècles, s, secolo, secoli, sec, siglo, siglos, ss, século, séculos, segle, "
     "secolul, saeculum, saeculo, saec"},
    {WORD_UNIT_BEFORE | WORD_UNIT_AFTER, 1000,
     "millennium, millennia, millenium, mill, Jahrtausend, Jahrtausends, Jt, Jtsd, millénaire, "
     "millennio, milenio, tysiąclecie, tisíciletí, тысячелетие, тыс, χιλιετία"},
    {WORD_DECADE_BEFORE, 0,
     "années, anni, años, anos, década, decennio, jaren, lata, léta, δεκαετία"},
    {WORD_DECADE_AFTER, 0,
     "s, er, er Jahre, er Jahren, ern, tal, talet, tallet, erne, årene, luku, luvulla, е, х, ті, "
     "es évek, as évek, 年代, 년대"},

    {WORD_ERA_AFTER, ERA_BC,
     "BC, BCE, cal BC, before Christ, v. Chr., vor Chr., vor Christus, vor Christi Geburt, v. C., "
     "v. u. Z., v. d. Z., voor Christus, voor Chr., av. J.-C., avant J.-C., avant Jésus-Christ, "
     "avant notre ère, av. n. è., AEC, a. C., av. C., avanti Cristo, a. e. v., a. de C., "
     "a. de J. C., a. J. C., antes de Cristo, a. n. e., f. Kr., før Kristus, före Kristus, "
     "f. v. t., eaa, p. n. e., przed Chr., př. n. l., př. Kr., před Kristem, pred Kr., "
     "pr. Kr., pr. n. e., î. Hr., î. e. n., до н. э., до нашей эры, до Р. Х., "
     "до н. е., пр. н. е., пр. Хр., do n. e., π. Χ., a. Chr., a. Chr. n., ante Christum, "
     "ante Christum natum, ante Chr., vor unserer Zeitrechnung, v. Chr. Geb., SM, TCN, ق.م, "
     "pr. n. št., p. m. ē., M. Ö., לפנה\"ס"},
    /* Scandinavia's "e.Kr." is AD, and Finland's "eKr." is BC. */
    {WORD_ERA_AFTER, ERA_EITHER, "e. Kr."},
    {WORD_ERA_BEFORE, ERA_BC, "BC, BCE, Kr. e., M. Ö., İ. Ö., 前, 公元前, 紀元前, 西元前, 기원전"},
    {WORD_ERA_AFTER, ERA_AD,
     "AD, CE, cal AD, n. Chr., nach Chr., nach Christus, n. C., u. Z., na Christus, na Chr., "
     "ap. J.-C., apr. J.-C., après J.-C., de notre ère, d. C., dopo Cristo, d. de C., d. J. C., "
     "después de Cristo, e. v. t., jKr, n. e., n. l., po Kr., d. Hr., н. э., н. е., μ. Χ., "
     "p. Chr., p. Chr. n., p. C., M, م"},
    {WORD_ERA_BEFORE, ERA_AD,
     "AD, CE, Anno Domini, Anno Dom., An. Dom., Anno Christi, A. C., Kr. u., İ. S., 公元, 西暦, "
     "西元, ค.ศ."},
    {WORD_ERA_BEFORE | WORD_ERA_AFTER, ERA_OTHER,
     "AH, H, Hijri, Hijra, Hegira, Hégire, de l'Hégire, d. H., Hicri, Rumi, SH, HS, Sh, Shamsi, "
     "HQ, BE, BS, VS, Samvat, Saṃvat, Vikram Samvat, Saka, Shaka, Sal, AUC, Anno Mundi, "
     "г. х., ه, ه.ش, ه.ق, ش, هجري, พ.ศ., 皇紀"},
    {WORD_ERA_BEFORE, ERA_OTHER, "AM, AP"},
    {WORD_ERA_AFTER, ERA_OTHER, "AM, BP, cal BP, years BP, years ago, years old, EF, EC, ዓ.ም."},
    {WORD_OTHER_MONTH, 1,
     "Muharram, Safar, Rabi, Rabi al-Awwal, Rabi al-Thani, Rabi I, Rabi II, Jumada, Jumada I, "
     "Jumada II, Jumada al-Awwal, Jumada al-Ula, Jumada al-Thani, Rajab, Shaban, Ramadan, Ramazan, "
     "Shawwal, Dhu al-Qadah, Dhu al-Qada, Dhu al-Hijjah, Dhu al-Hijja, Farvardin, Ordibehesht, "
     "Khordad, Mordad, Shahrivar, Aban, Azar, Bahman, Esfand, vendémiaire, brumaire, frimaire, "
     "nivôse, pluviôse, ventôse, germinal, floréal, prairial, messidor, thermidor, fructidor"},
    {WORD_REIGN, 0,
     "an, l'an, anno, año, ano, year, Jahr, Jahre, Meiji, Taishō, Shōwa, Heisei, Reiwa, Keiō, "
     "Ansei, Kaei, Tenpō, Bunsei, Bunka, Kansei, Genroku, Minguo, Min guo, Kangxi, Qianlong, "
     "Jiaqing, Daoguang, Xianfeng, Tongzhi, Guangxu, Xuantong, 明治, 大正, 昭和, 平成, 令和, 民國, "
     "民国, 中華民國, 康熙, 乾隆, 嘉慶, 道光, 咸豐, 同治, 光緒, 宣統"},

    {WORD_BOUND_BEFORE, BOUND_BEFORE,
     "before, in or before, bef, not after, no later than, not later than, by, until, till, to, up "
     "to, prior to, "
     "pre, ante, vor, bis, nicht nach, spätestens, avant, av, jusqu'à, jusqu'en, prima del, "
     "prima di, entro, entro il, non dopo, antes, hasta, até, voor, före, før, innan, przed, před, "
     "до, не позднее, не позже, πριν, προ"},
    {WORD_BOUND_BEFORE, BOUND_AFTER,
     "after, in or after, aft, not before, no earlier than, not earlier than, since, from, post, "
     "nach, ab, "
     "seit, nicht vor, frühestens, après, depuis, à partir de, dopo, dal, non prima del, después, "
     "desde, depois, após, na, vanaf, sinds, efter, etter, po, od, после, не ранее, не раньше, "
     "μετά το"},
    {WORD_BOUND_AFTER, BOUND_BEFORE,
     "or earlier, or before, and earlier, oder früher, ou avant, of eerder, 以前"},
    {WORD_BOUND_AFTER, BOUND_AFTER,
     "or later, or after, and later, and after, onwards, onward, ff, oder später, ou après, "
     "of later, 以降, 以後"},
    {WORD_CIRCA, 0,
     "circa, ca, c, cca, cir, circ, about, abt, around, approximately, approx, probably, prob, "
     "possibly, perhaps, likely, estimated, um, etwa, gegen, wohl, vermutlich, ungefähr, vers, "
     "environ, env, verso, intorno al, hacia, aprox, cerca, omstreeks, rond, omkring, omkr, około, "
     "ok, kolem, okolo, asi, noin, körül, около, ок, περ, περίπου, 頃, 約, 约, 경"},
    {WORD_COPYRIGHT, 0, "copyright, copyr, cop"},
    {WORD_OF, 0, "of, de, del, di, do, da"},
    {WORD_FILLER_BEFORE, 0,
     "the, soon, shortly, of, in, on, between, betw, during, sometime, some time, either, date, "
     "dated, dates, "
     "printed, published, issued, made, created, written, signed, postmarked, designed, painted, "
     "exhibited, cast, engraved, taken, bulk, inclusive, mostly, mainly, predominantly, "
     "der, des, den, dem, im, am, vom, von, zwischen, datiert, gedruckt, erschienen, le, la, les, "
     "l', du, de, d', en, au, entre, impr, DL, dépôt légal, il, del, dell', della, nel, tra, fra, "
     "stampa, el, los, a, do, da, em, het, van, tussen, mellan, mellem, mellom, år, między, w, "
     "rok, roku, mezi, v roce, в, между, с, το, του, μεταξύ"},
    {WORD_FILLER_AFTER, 0,
     "г, гг, год, года, году, годы, годов, р, рік, року, g, gg, r, rok, roku, nen, nian, O.S., "
     "N.S., old style, new style, sic, printing, inclusive, 年, 년"},
    {WORD_COUNTER, COUNTS_YEAR, "年, 년"},
    {WORD_COUNTER, COUNTS_MONTH, "月, 월"},
    {WORD_COUNTER, COUNTS_DAY, "日, 일"},

    {WORD_TO, 0,
     "to, till, until, through, thru, bis, bis zum, à, au, jusqu'à, al, hasta, até, tot, "
     "tot en met, til, do, až, по, до, έως, 至"},
    {WORD_AND, 0,
     "and, or, und, u, oder, od, et, ou, e, ed, o, y, en, of, och, og, eller, i, lub, albo, nebo, "
     "и, или, και, ή, vel, aut"},
    {WORD_THAT_IS, 0,
     "i.e., that is, d.h., d.i., recte, vielmehr, eigentlich, c.-à-d., c'est-à-dire, ma, cioè, "
     "dvs, właśc, т.е."},
    {WORD_PRESENT, 0,
     "present, the present, date, today, now, current, ongoing, open, heute, laufend, heden, "
     "aujourd'hui, nos jours, oggi"},
    {WORD_UNDATED, 0,
     "n.d., no date, undated, not dated, date unknown, unknown, unknown date, not known, "
     "date not known, date not identified, date of publication not identified, not identified, "
     "publication date not identified, undetermined, unspecified, none, n/a, no year, s.d., s.a., "
     "s.f., sine anno, sine dato, sine die, o.J., o.D., ohne Jahr, ohne Datum, undatiert, "
     "nicht datiert, unbekannt, Erscheinungsdatum nicht ermittelbar, sans date, non daté, inconnu, "
     "inconnue, date inconnue, senza data, non datato, sin fecha, desconocida, sem data, z.j., "
     "z.d., zonder jaar, zonder datum, ongedateerd, onbekend, u.å., utan år, uden år, uten år, "
     "odaterad, udateret, udatert, okänt, ukendt, ukjent, b.r., b.d., b.g., bez daty, bez data, "
     "nedatováno, é.n., б.г., б.д., без даты, без года, χ.χ., 不明, 不詳, 年代不明"},

    {WORD_LABEL, 0,
     "no, nos, nr, n, num, number, numéro, Nummer, vol, vols, volume, v, Bd, Band, Heft, t, tome, "
     "issue, part, pt, p, pp, page, pages, f, fol, folio, leaf, plate, pl, fig, sheet, Blatt, ms, "
     "mss, manuscript, cod, codex, add, lat, gr, Sign, Signatur, shelfmark, cote, inv, acc, cat, "
     "ref, id, item, lot, box, folder, file, reel, roll, neg, negative, op, opus, img, dsc, scan, "
     "ISSN, ISBN, room"},
    {WORD_MEASURE, 0,
     "mm, cm, km, kg, px, dpi, x, p, pp, pages, leaves, Seiten, copies, items, years, Jahre, ans"},
};

static void add_phrases(GHashTable *table, const char *phrases, guint roles, int value)
{
    g_auto(GStrv) list = g_strsplit(phrases, ",", -1);
    for (char **phrase = list; *phrase != NULL; phrase++) {
        g_autofree char *letters = date_fold_letters(*phrase);
        GArray *meanings = g_hash_table_lookup(table, letters);
        if (meanings == NULL) {
            meanings = g_array_new(FALSE, FALSE, sizeof(DateMeaning));
            g_hash_table_insert(table, g_steal_pointer(&letters), meanings);
        }
        for (guint role = 1; role != 0; role <<= 1) {
            DateMeaning meaning = {role, value};
            if ((roles & role) != 0)
                g_array_append_val(meanings, meaning);
        }
    }
}

static gpointer build_table(gpointer unused)
{
    GHashTable *table = g_hash_table_new(g_str_hash, g_str_equal);
    for (int month = 1; month <= 12; month++)
        add_phrases(table, month_names_get(month), WORD_MONTH, month);
    for (gsize i = 0; i < G_N_ELEMENTS(vocabulary); i++)
        add_phrases(table, vocabulary[i].phrases, vocabulary[i].roles, vocabulary[i].value);
    return table;
}

const GArray *date_words_find(const char *letters)
{
    static GOnce table = G_ONCE_INIT;
    return g_hash_table_lookup(g_once(&table, build_table, NULL), letters);
}
