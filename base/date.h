/* date.h: dates as cataloguers write them. Day and month are never told apart by a guess. */
#pragma once
#include <glib.h>

typedef struct {
    int year;  /* 0 if unknown. */
    int month; /* 0 if unknown. */
    int day;   /* 0 if unknown. */
} Date;

typedef enum {
    DATE_NONE,      /* Not even a year. */
    DATE_EXACT,     /* The whole text is a year, a month or a day. */
    DATE_YEAR_ONLY, /* Such as "ca. 1900" or "1881; 1882": only the first year is taken. */
    DATE_AMBIGUOUS, /* Such as "01/02/1882": only the year is taken. */
} DateReading;

DateReading date_parse(const char *text, Date *date);

/* A day found inside a name or label. */
typedef struct {
    Date date;
    int edition; /* From digits that follow, as in 1887030302 or 1887-03-03_02; else 0. */
    int start;   /* The bytes that the date and edition take up. */
    int end;
} DateMatch;

gboolean date_find_day(const char *text, DateMatch *match);

/* "1882", "1882-02" or "1882-02-08". */
char *date_format(Date date);
/* "8 February 1882". */
char *date_in_words(Date date);
/* In English; @month counts from 1. */
const char *date_month_name(int month);
/* The ends of the year, month or day. */
Date date_first_day(Date date);
Date date_last_day(Date date);
/* A Unix time as "2020-01-31T12:00:00Z". */
char *date_format_time(gint64 seconds);
