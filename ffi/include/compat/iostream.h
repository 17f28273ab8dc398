/* The streams of C++ before it had namespaces. It also serves for fstream.h and iomanip.h. */
#include <fstream>
#include <iomanip>
#include <iostream>
using namespace std;
