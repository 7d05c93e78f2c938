/** The default library: table I of Peymandoust and De Micheli (2003), in units of an adder. */
export const TABLE_I = `# Table I of Peymandoust and De Micheli (2003), in units of a 16-bit adder.
# A figure after ~ is assumed. The table gives no power, so power follows area.
Add    = a + b,    area 1,      delay 1,     power ~1
Sub    = a - b,    area 1,      delay 1,     power ~1
Square = a^2,      area 5.95,   delay 1.05,  power ~5.95
Mult   = a*b,      area 8.84,   delay 1.35,  power ~8.84
MAC    = a*b + c,  area 9.45,   delay 2.29,  power ~9.45
Sine   = sin(a),   area 41.43,  delay 6,     power ~41.43
Cosine = cos(a),   area 41.28,  delay 6.02,  power ~41.28
Sqrt   = sqrt(a),  area 2.39,   delay 2.84,  power ~2.39

# Not in the table: taken to cost as much as the sine.
Exp    = exp(a),   area ~41.43, delay ~6,    power ~41.43
Ln     = ln(a),    area ~41.43, delay ~6,    power ~41.43
Tanh   = tanh(a),  area ~41.43, delay ~6,    power ~41.43
`;
