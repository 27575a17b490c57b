"""Viscous drag of appendages (Holtrop and Mennen, 1982), with the single values of Birk (2019)."""

FORM_FACTORS = {
    "rudder_behind_skeg": 1.5,
    "rudder_behind_stern": 1.5,
    "twin_rudders": 2.5,
    "twin_rudders_thick": 3.5,
    "shaft_brackets": 5.0,
    "skeg": 2.0,
    "strut_bossings": 4.0,
    "hull_bossings": 2.0,
    "shafts": 2.0,
    "shafts_steep": 5.0,
    "stabiliser_fins": 2.8,
    "dome": 2.7,
    "bilge_keels": 1.4,
}
