/* What Visual Studio's targetver.h includes. */
