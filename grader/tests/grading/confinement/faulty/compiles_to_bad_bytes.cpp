static_assert(false, "bytes: \xff\xfe\x1b[2J\x01");
