std = "lua54"
max_line_length = 120
self = false
-- Handlers take the arguments that they are called with, used or not.
unused_args = false
exclude_files = { "target", "stdlib/types/generated" }

files["stdlib/types/testing.lua"] = { globals = { "assert" }, allow_defined = true, ignore = { "131" } }
files["**/*_test.lua"] = { std = "+busted" }
files["tests/monkey"] = { std = "+busted" }
files["tests/lua"] = { std = "+busted" }
