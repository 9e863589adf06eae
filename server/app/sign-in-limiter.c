#include "server/app/sign-in-limiter.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/lru.h"

#define MOST_REMEMBERED 20000

typedef struct {
    int count;
    gint64 since;
} Tries;

struct SignInLimiter {
    GMutex lock; /* Over the counts. */
    Lru *tries;
    Lru *passed; /* Only the keys matter. */
    char *salt;
};

SignInLimiter *sign_in_limiter_new(void)
{
    SignInLimiter *limiter = g_new0(SignInLimiter, 1);
    g_mutex_init(&limiter->lock);
    limiter->tries = lru_new(MOST_REMEMBERED, g_atomic_rc_box_acquire, g_atomic_rc_box_release);
    limiter->passed = lru_new(MOST_REMEMBERED, g_atomic_rc_box_acquire, g_atomic_rc_box_release);
    limiter->salt = g_uuid_string_random();
    return limiter;
}

void sign_in_limiter_free(SignInLimiter *limiter)
{
    g_mutex_clear(&limiter->lock);
    lru_free(limiter->tries);
    lru_free(limiter->passed);
    g_free(limiter->salt);
    g_free(limiter);
}

/* Adds @step to the recent tries of one name or address, and returns their number. */
static int count_tries(SignInLimiter *limiter, const char *kind, const char *who, int step)
{
    g_autofree char *key = g_strconcat(kind, digest_text(who).hex, NULL);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&limiter->lock);
    Tries *tries = lru_get(limiter->tries, key);
    if (tries == NULL) {
        tries = g_atomic_rc_box_new0(Tries);
        lru_put(limiter->tries, key, tries, 1);
    }
    gint64 now = g_get_monotonic_time();
    if (tries->count <= 0 || now - tries->since > LIMIT_SIGN_IN_MINUTES * G_TIME_SPAN_MINUTE)
        *tries = (Tries){0, now};
    int count = tries->count += step;
    g_atomic_rc_box_release(tries);
    return count;
}

static gboolean refuse(GError **error)
{
    return error_set(error, RECTO_ERROR_TOO_OFTEN,
                     "there have been too many tries; wait %d minutes", LIMIT_SIGN_IN_MINUTES);
}

/* With the stored hash in it, so that it is void once the password has changed. */
static Sha256 proof_of(const SignInLimiter *limiter, const User *user, const char *password)
{
    g_autofree char *all = g_strconcat(limiter->salt, user->password_hash, password, NULL);
    return digest_text(all);
}

User *sign_in_limiter_check(SignInLimiter *limiter, Catalog *catalog, const char *name,
                            const char *password, const char *client, GError **error)
{
    g_autoptr(User) user = accounts_load(catalog, name, NULL);
    const char *account = user != NULL ? user->name : name;
    /* Counted beforehand, so that guesses sent all at once are counted too. */
    if (count_tries(limiter, "client", client, 1) > LIMIT_FAILURES_AN_ADDRESS ||
        count_tries(limiter, "name", account, 1) > LIMIT_FAILURES_A_NAME) {
        refuse(error);
        return NULL;
    }
    if (!accounts_check_password(user, password) || user == NULL) {
        error_set(error, RECTO_ERROR_UNAUTHORIZED, "the name or the password is wrong");
        return NULL;
    }
    count_tries(limiter, "client", client, -1);
    count_tries(limiter, "name", account, -1);
    gpointer mark = g_atomic_rc_box_new0(char);
    lru_put(limiter->passed, proof_of(limiter, user, password).hex, mark, 1);
    g_atomic_rc_box_release(mark);
    return g_steal_pointer(&user);
}

User *sign_in_limiter_recall(SignInLimiter *limiter, Catalog *catalog, const char *name,
                             const char *password)
{
    g_autoptr(User) user = accounts_load(catalog, name, NULL);
    /* Otherwise this would be a way to go on guessing, and quickly. */
    if (user == NULL || user->password_hash == NULL ||
        count_tries(limiter, "name", user->name, 0) > LIMIT_FAILURES_A_NAME)
        return NULL;
    gpointer mark = lru_get(limiter->passed, proof_of(limiter, user, password).hex);
    if (mark == NULL)
        return NULL;
    g_atomic_rc_box_release(mark);
    return g_steal_pointer(&user);
}

gboolean sign_in_limiter_admit_registration(SignInLimiter *limiter, const char *client,
                                            GError **error)
{
    return count_tries(limiter, "newcomer", client, 1) <= LIMIT_FAILURES_AN_ADDRESS ||
           refuse(error);
}
