/* Visual Studio's generic characters, as narrow ones. */
#ifndef FIXEDGL_TCHAR_H
#define FIXEDGL_TCHAR_H

typedef char _TCHAR, TCHAR;
#define _T(text) text
#define _tmain main

#endif
