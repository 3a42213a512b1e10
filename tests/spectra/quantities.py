"""Typed bands, for both languages: the values in cm⁻¹, or words of the refusal."""

READ = {
    "17400": [17400],
    "17,400": [17400],
    "17 400": [17400],
    "17\u202f400 cm⁻¹": [17400],
    "1.74e4": [17400],
    "17.4 kK": [17400],
    "575 nm": [17391],
    "2.16eV": [17422],
    "8500 13800 25300": [8500, 13800, 25300],
    "8,500, 13,800 and 25,300": [8500, 13800, 25300],
    "8 500; 13 800": [8500, 13800],
    "575 407 nm": [17391, 24570],
    "575nm 3.05 eV": [17391, 24600],
}
REFUSED = {
    "2,16 eV": "comma",
    "2,160 eV": "comma",
    "400,575 nm": "comma",
    "8500,13800": "comma",
    "17.400": "outside the range",
    "575": "add nm or eV",
    "0 nm": "outside the range",
    "1e99": "outside the range",
    "-17400": "negative",
    "inf": "cannot read",
    "17400 <b>": "cannot read",
}
