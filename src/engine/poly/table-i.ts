/** The default library: table I of Peymandoust and De Micheli (2003), in units of an adder. */
export const TABLE_I = `Name     formula  area   delay power
Add    = a + b,   1,     1,    ~1
Sub    = a - b,   1,     1,    ~1
Square = a^2,     5.95,  1.05, ~5.95
Mult   = a*b,     8.84,  1.35, ~8.84
MAC    = a*b + c, 9.45,  2.29, ~9.45
Sine   = sin(a),  41.43, 6,    ~41.43
Cosine = cos(a),  41.28, 6.02, ~41.28
Sqrt   = sqrt(a), 2.39,  2.84, ~2.39
Exp    = exp(a),  ~41.43, ~6,  ~41.43
Ln     = ln(a),   ~41.43, ~6,  ~41.43
Tanh   = tanh(a), ~41.43, ~6,  ~41.43

# Table I of Peymandoust and
# De Micheli (2003), in units of a
# 16-bit adder. Figures after ~ are
# assumed: the table has no power,
# and no exp, ln or tanh.
`;
