"""The choices that no rule fixes, made as in the published tables.

They are those of C. W. Nielson and G. F. Koster, Spectroscopic Coefficients for the pⁿ, dⁿ, and fⁿ
Configurations (MIT Press, 1963), read off the parentage that D. Velkov tabulated in their phases
(thesis, Johns Hopkins University, 2000). Only terms that are new in l^N need one. Determinants and
their order are as `determinants.py` defines them.

To check an entry, run `sitegen parentage f5` and compare that term's row with the book's table. A
wrong entry in NEGATIVE turns the sign of the whole row. A wrong ratio mixes the rows of A and B, so
their sizes change too. tests/atoms/energies/test_conventions.py holds a digest of each published
table, and says how to make one from another copy.
"""

# By (l, N): the terms in which the highest determinant has a negative coefficient.
NEGATIVE = {
    (1, 2): "1D 3P",
    (1, 3): "4S",
    (2, 2): "1D 1G 3P 3F",
    (2, 3): "2G 2H 4F",
    (2, 4): "1S2 1F 1G2",
    (2, 5): "2F2 2G2 2I",
    (3, 2): "1D 1G 1I 3P 3F 3H",
    (3, 3): "2D1 2F2 2G1 2G2 2I 2L 4S 4F 4I",
    (3, 4): "1D4 1G3 1H2 1L2 3P2 3D2 3F2 3F3 3G1 3G2 3G3 3I1 3I2 3M 5S 5D",
    (3, 5): "2P2 2D4 2D5 2F4 2F5 2G5 2G6 2H3 2H4 2H5 2H6 2I2 2I3 2I4 2I5 2K4 2K5 2L3 4P1 4P2 4D3 "
    "4F3 4G2 4G4 4H3 4I2 4K1 4K2 4M 6F",
    (3, 6): "1D6 1F3 1G5 1G6 1G8 1H3 1I5 1K2 1M2 1Q 3P6 3D3 3D5 3F5 3F7 3G6 3G7 3H8 3I3 3I4 3I5 "
    "3I6 3K4 3M3 5P 5F2 5G3 5H1 5L 7F",
    (3, 7): "2S1 2S2 2D6 2D7 2F8 2G7 2G8 2H8 2H9 2I8 2I9 2K6 2M3 2M4 4S2 4G6 4G7 4H4 4H5 4I4 4K3 "
    "4L2 4L3 6D 6G 6I 8S",
}

# By N and the A state of a pair in the f shell: the ratio of its coefficients on the two highest
# determinants that are independent within the pair.
RATIOS = {
    (5, "2F6"): (1, -1),
    (5, "2H6"): (7, 8),
    (5, "2I4"): (1, 2),
    (5, "2K4"): (83, 3),
    (6, "1G7"): (13, -105),
    (6, "1I6"): (23, 36),
    (6, "1L3"): (1, -1),
    (6, "3F8"): (1, 0),
    (6, "3H8"): (4, -5),
    (6, "3I5"): (33, -10),
    (6, "3K5"): (10, -151),
    (7, "2G9"): (32, 87),
    (7, "2I8"): (5, -13),
    (7, "2L4"): (4, -3),
}
