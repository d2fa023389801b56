// Precompiled for your files, but only for those whose exercise's header includes both of these.
#include <memory>
#include <vector>
