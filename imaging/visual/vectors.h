/* vectors.h: marks a loop that the compiler builds a second time, for processors with AVX2. */
#pragma once

/* ThreadSanitizer is not yet running when the choice between the two is made. */
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__)
#define FOR_EACH_PROCESSOR __attribute__((target_clones("avx2", "default")))
#else
#define FOR_EACH_PROCESSOR
#endif
