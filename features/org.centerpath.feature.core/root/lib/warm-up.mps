* The start script solves this once, to learn which classes belong in its class-data archive.
NAME          WARMUP
ROWS
 N  COST
 L  CAP
 G  NEED
 E  MIX
COLUMNS
    X         COST           1.0   CAP            2.0
    X         NEED           1.0   MIX            1.0
    Y         COST           2.0   CAP            1.0
    Y         NEED           3.0   MIX           -1.0
    Z         COST          -1.0   CAP            3.0
    Z         NEED          -1.0   MIX            2.0
    W         COST          -2.0   CAP            4.0
    W         NEED           2.0   MIX           -3.0
RHS
    RHS       CAP           12.0   NEED           4.0
    RHS       MIX            1.0
BOUNDS
 UP BND       Z              3.0
ENDATA
