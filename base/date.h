/* date.h: years, months and days, spans of them, and how they are written. */
#pragma once
#include <glib.h>

#define DATE_LARGEST_YEAR 999999999 /* In either era. */

/* In the Gregorian calendar, also before it came into use. */
typedef struct {
    int year;  /* 0 if unknown. As historians count: -1 is 1 BC, which AD 1 follows. */
    int month; /* 0 if unknown. */
    int day;   /* 0 if unknown. */
} Date;

/* From the first day of `start` to the last of `end`. They are equal for a single date. An end
 * whose year is 0 is open, and if both are, nothing is known. */
typedef struct {
    Date start, end;
} DateSpan;

/* ISO 8601 and EDTF have a year 0, which is 1 BC. */
int date_year_from_iso(int iso_year);
int date_year_to_iso(int year);
int date_days_in_month(int year, int month);
/* Whether the calendar has this year, month or day. */
gboolean date_exists(Date date);
/* By year, then month, then day, so a year comes before its January. */
int date_compare(Date a, Date b);

/* As in ISO 8601: "1882", "1882-02" or "1882-02-08", and "-0043" for 44 BC. */
char *date_format(Date date);
/* "8 February 1882", or "44 BC". */
char *date_in_words(Date date);
/* In English; @month counts from 1. */
const char *date_month_name(int month);
/* The ends of the year, month or day. */
Date date_first_day(Date date);
Date date_last_day(Date date);
/* A Unix time as "2020-01-31T12:00:00Z". */
char *date_format_time(gint64 seconds);

gboolean date_span_is_known(DateSpan span);
gboolean date_span_is_single(DateSpan span);
/* The date that stands for @span where there is room for only one: its start, or else its end. */
Date date_span_anchor(DateSpan span);
/* Its end, or else its start. */
Date date_span_last(DateSpan span);
/* By their anchors. Of those that share one, what is open before it comes first, and then the
 * shortest. */
int date_span_compare(DateSpan a, DateSpan b);
/* As in EDTF: "1882-02", "1900/1912" or "../1900". */
char *date_span_format(DateSpan span);
/* The reverse. It also takes what people and programs give as the bound of a search: a year of
 * fewer digits, a time after the day, and a day that the month lacks. */
gboolean date_span_scan(const char *text, DateSpan *span);
/* Whether @end is over before @start begins. FALSE if either is unknown. */
gboolean date_is_before(Date end, Date start);
/* Whether they have a day in common. */
gboolean date_span_overlaps(DateSpan a, DateSpan b);
/* "February 1882", "1900 to 1912" or "1900 or earlier". */
char *date_span_in_words(DateSpan span);
