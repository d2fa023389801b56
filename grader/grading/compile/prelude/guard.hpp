// Read before every student's file: the attributes that switch the sanitizer off are errors.

#pragma GCC poison no_sanitize __no_sanitize__
#pragma GCC poison no_sanitize_address __no_sanitize_address__
#pragma GCC poison no_sanitize_undefined __no_sanitize_undefined__
#pragma GCC poison no_sanitize_coverage __no_sanitize_coverage__
#pragma GCC poison no_address_safety_analysis __no_address_safety_analysis__
