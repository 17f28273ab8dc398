/* What Visual C's library and windows.h give a program, short of calls to Windows itself. */

/* ---- Macros and types ---- */

#if defined FIXEDGL_LACKS_min && defined __cplusplus
template <class A, class B> auto min(A a, B b) -> decltype(a + b) { return a < b ? a : b; }
#elif defined FIXEDGL_LACKS_min
#define min(a, b) ((a) < (b) ? (a) : (b))
#endif

#if defined FIXEDGL_LACKS_max && defined __cplusplus
template <class A, class B> auto max(A a, B b) -> decltype(a + b) { return a > b ? a : b; }
#elif defined FIXEDGL_LACKS_max
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

#ifdef FIXEDGL_LACKS__countof
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif

#ifdef FIXEDGL_LACKS_ZeroMemory
#define ZeroMemory(memory, size) __builtin_memset(memory, 0, size)
#endif

#ifdef FIXEDGL_LACKS_MAX_PATH
#define MAX_PATH 260
#endif

#ifdef FIXEDGL_LACKS_errno_t
typedef int errno_t;
#endif

#ifdef FIXEDGL_LACKS_byte
typedef unsigned char byte;
#endif

#ifdef FIXEDGL_LACKS_boolean
typedef unsigned char boolean;
#endif

#ifdef FIXEDGL_LACKS_POINT
typedef struct tagPOINT {
    int x, y;
} POINT;
#endif

#if defined FIXEDGL_LACKS_CHAR || defined FIXEDGL_LACKS_UCHAR || defined FIXEDGL_LACKS_USHORT || \
    defined FIXEDGL_LACKS_INT || defined FIXEDGL_LACKS_ULONG || defined FIXEDGL_LACKS_FLOAT || \
    defined FIXEDGL_LACKS_VOID || defined FIXEDGL_LACKS_LPSTR || defined FIXEDGL_LACKS_LPCSTR
typedef char CHAR, *LPSTR;
typedef const char *LPCSTR;
typedef unsigned char UCHAR;
typedef unsigned short USHORT;
typedef int INT;
typedef unsigned int ULONG;
typedef float FLOAT;
#define VOID void
#endif

/* The records of a BMP file, which texture loaders read whole. */
#if defined FIXEDGL_LACKS_BITMAPFILEHEADER || defined FIXEDGL_LACKS_BITMAPINFOHEADER || \
    defined FIXEDGL_LACKS_BITMAPINFO || defined FIXEDGL_LACKS_RGBQUAD || defined FIXEDGL_LACKS_RGBTRIPLE
#define BI_RGB 0

typedef struct __attribute__((packed)) tagBITMAPFILEHEADER {
    unsigned short bfType;
    unsigned int bfSize;
    unsigned short bfReserved1, bfReserved2;
    unsigned int bfOffBits;
} BITMAPFILEHEADER;

typedef struct tagBITMAPINFOHEADER {
    unsigned int biSize;
    int biWidth, biHeight;
    unsigned short biPlanes, biBitCount;
    unsigned int biCompression, biSizeImage;
    int biXPelsPerMeter, biYPelsPerMeter;
    unsigned int biClrUsed, biClrImportant;
} BITMAPINFOHEADER;

typedef struct tagRGBTRIPLE {
    unsigned char rgbtBlue, rgbtGreen, rgbtRed;
} RGBTRIPLE;

typedef struct tagRGBQUAD {
    unsigned char rgbBlue, rgbGreen, rgbRed, rgbReserved;
} RGBQUAD;

typedef struct tagBITMAPINFO {
    BITMAPINFOHEADER bmiHeader;
    RGBQUAD bmiColors[1];
} BITMAPINFO;
#endif

/* ---- Other names for standard functions ---- */

#if defined __cplusplus && (defined FIXEDGL_LACKS_sinf || defined FIXEDGL_LACKS_cosf || \
    defined FIXEDGL_LACKS_tanf || defined FIXEDGL_LACKS_acosf || defined FIXEDGL_LACKS_atan2f || \
    defined FIXEDGL_LACKS_sqrtf || defined FIXEDGL_LACKS_powf || defined FIXEDGL_LACKS_fabsf || \
    defined FIXEDGL_LACKS_floorf || defined FIXEDGL_LACKS_fmodf)
#include <cmath>
namespace std {
using ::sinf, ::cosf, ::tanf, ::acosf, ::atan2f, ::sqrtf, ::powf, ::fabsf, ::floorf, ::fmodf;
}
#endif

#if defined FIXEDGL_LACKS_stricmp || defined FIXEDGL_LACKS__stricmp || defined FIXEDGL_LACKS__strdup || \
    defined FIXEDGL_LACKS_strtok_s
#include <string.h>
#define stricmp strcasecmp
#define _stricmp strcasecmp
#define _strdup strdup
#define strtok_s strtok_r
#endif

#if defined FIXEDGL_LACKS_printf_s || defined FIXEDGL_LACKS_fprintf_s || defined FIXEDGL_LACKS__snprintf
#include <stdio.h>
#define printf_s printf
#define fprintf_s fprintf
#define _snprintf snprintf
#endif

#if defined FIXEDGL_LACKS_itoa || defined FIXEDGL_LACKS__itoa
#define _itoa itoa
static __inline__ char *itoa(int number, char *text, int base) {
    int is_negative = number < 0 && base == 10;
    unsigned rest = is_negative ? 0u - number : 0u + number;
    char *end = text + is_negative + 1;
    unsigned higher;
    for (higher = rest / base; higher; higher /= base)
        end++;
    *text = '-';
    *end = 0;
    for (; end > text + is_negative; rest /= base)
        *--end = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
    return text;
}
#endif

/* ---- The checked functions that Visual Studio insists on. In C++ an array gives its own size. ---- */

#ifdef FIXEDGL_LACKS_fopen_s
#include <errno.h>
#include <stdio.h>
static __inline__ int fopen_s(FILE **file, const char *name, const char *mode) {
    *file = fopen(name, mode);
    return *file ? 0 : errno;
}
#endif

#if defined FIXEDGL_LACKS_sprintf_s && defined __cplusplus
#include <stdio.h>
template <class... T> int sprintf_s(char *text, size_t size, const char *format, T... values) {
    return snprintf(text, size, format, values...);
}
template <size_t N, class... T> int sprintf_s(char (&text)[N], const char *format, T... values) {
    return snprintf(text, N, format, values...);
}
#elif defined FIXEDGL_LACKS_sprintf_s
#include <stdio.h>
#define sprintf_s snprintf
#endif

#if defined FIXEDGL_LACKS_strcpy_s || defined FIXEDGL_LACKS_strcat_s
#include <errno.h>
#include <string.h>
static __inline__ int strcpy_s(char *text, size_t size, const char *source) {
    if (strlen(source) >= size)
        return ERANGE;
    strcpy(text, source);
    return 0;
}
static __inline__ int strcat_s(char *text, size_t size, const char *source) {
    size_t length = strnlen(text, size);
    return strcpy_s(text + length, size - length, source);
}
#ifdef __cplusplus
template <size_t N> int strcpy_s(char (&text)[N], const char *source) { return strcpy_s(text, N, source); }
template <size_t N> int strcat_s(char (&text)[N], const char *source) { return strcat_s(text, N, source); }
#endif
#endif

#if defined FIXEDGL_LACKS_scanf_s || defined FIXEDGL_LACKS_fscanf_s || defined FIXEDGL_LACKS_sscanf_s
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#define scanf_s(...) fixedgl_scan(stdin, NULL, __VA_ARGS__)
#define fscanf_s(file, ...) fixedgl_scan(file, NULL, __VA_ARGS__)
#define sscanf_s(text, ...) fixedgl_scan(NULL, text, __VA_ARGS__)
#define FIXEDGL_FOUR(p) (p)[0], (p)[1], (p)[2], (p)[3]
#define FIXEDGL_SIXTEEN(p) FIXEDGL_FOUR(p), FIXEDGL_FOUR(p + 4), FIXEDGL_FOUR(p + 8), FIXEDGL_FOUR(p + 12)

/* A size follows the pointer of each %s, %c and %[. It is passed over. More than 32 fields give EOF. */
static __inline__ int fixedgl_scan(FILE *file, const char *text, const char *format, ...) {
    void *fields[33] = {0};
    int count = 0;
    const char *next = format;
    va_list arguments;
    va_start(arguments, format);
    while (count < 33 && (next = strchr(next, '%')) && next[1]) {
        int is_stored = next[1] != '*' && next[1] != '%';
        next += 1 + strspn(next + 1, "*0123456789hlLjzt");
        if (is_stored)
            fields[count++] = va_arg(arguments, void *);
        if (is_stored && strchr("sc[", *next))
            (void)va_arg(arguments, unsigned);
        next += *next == '[' ? strcspn(next, "]") : *next != 0;
    }
    va_end(arguments);
    if (count > 32)
        return EOF;
    if (file)
        return fscanf(file, format, FIXEDGL_SIXTEEN(fields), FIXEDGL_SIXTEEN(fields + 16));
    return sscanf(text, format, FIXEDGL_SIXTEEN(fields), FIXEDGL_SIXTEEN(fields + 16));
}
#endif
