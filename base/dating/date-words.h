/* date-words.h: the words and phrases of dates, and what each can mean. Thread-safe. */
#pragma once
#include <glib.h>

typedef enum {
    ERA_UNSTATED,
    ERA_AD,
    ERA_BC,
    ERA_EITHER, /* BC if written as one word, and else AD. */
    ERA_OTHER,  /* Of another calendar. */
} DateEra;

typedef enum {
    BOUND_NONE,
    BOUND_BEFORE,
    BOUND_AFTER
} DateBound;
typedef enum {
    COUNTS_YEAR,
    COUNTS_MONTH,
    COUNTS_DAY
} DateCounter;

/* Bits, so that a caller can ask for any of several. Comments say what a meaning's value is. */
typedef enum {
    WORD_MONTH = 1 << 0, /* 1 to 12. */
    WORD_WEEKDAY = 1 << 1,
    WORD_SEASON = 1 << 2,  /* Its first month, or 0 if that depends on the year's end. */
    WORD_ORDINAL = 1 << 3, /* Its number. */
    WORD_ORDINAL_ENDING = 1 << 4,
    WORD_FRACTION = 1 << 5, /* How many make a whole. */
    WORD_LAST = 1 << 6,
    WORD_THIRD = 1 << 7,       /* Early, middle or late: 1 to 3. */
    WORD_UNIT_BEFORE = 1 << 8, /* Its years: 100 or 1000. */
    WORD_UNIT_AFTER = 1 << 9,
    WORD_DECADE_BEFORE = 1 << 10,
    WORD_DECADE_AFTER = 1 << 11,
    WORD_ERA_BEFORE = 1 << 12, /* A DateEra. */
    WORD_ERA_AFTER = 1 << 13,
    WORD_REIGN = 1 << 14,        /* A small number after it counts from some other event. */
    WORD_BOUND_BEFORE = 1 << 15, /* A DateBound. */
    WORD_BOUND_AFTER = 1 << 16,
    WORD_CIRCA = 1 << 17,
    WORD_COPYRIGHT = 1 << 18,
    WORD_FILLER_BEFORE = 1 << 19,
    WORD_FILLER_AFTER = 1 << 20,
    WORD_OF = 1 << 21,
    WORD_COUNTER = 1 << 22, /* A DateCounter. */
    WORD_TO = 1 << 23,
    WORD_AND = 1 << 24,
    WORD_THAT_IS = 1 << 25,
    WORD_PRESENT = 1 << 26,
    WORD_UNDATED = 1 << 27,
    WORD_LABEL = 1 << 28,       /* The number after it is no date. */
    WORD_MEASURE = 1 << 29,     /* The number before it is no date. */
    WORD_OTHER_MONTH = 1 << 30, /* Of another calendar, as the year beside it then is. */
} DateRole;

typedef struct {
    guint role; /* One DateRole. */
    int value;
} DateMeaning;

/* The meanings of a word or phrase as date_fold_letters() spells it, or NULL. They are borrowed,
 * and last. */
const GArray *date_words_find(const char *letters);
