* The cheapest day's food that is still nourishing.
* Variables are servings and the objective is in euros. The figures are made up, but plausible.
* ENERGY is a ranged row: 2000 to 2400 kcal.
NAME          DIET
ROWS
 N  COST
 G  ENERGY
 G  PROTEIN
 G  CALCIUM
 G  FIBRE
 L  FAT
COLUMNS
    BREAD     COST              0.25   ENERGY             160
    BREAD     PROTEIN              6   CALCIUM             50
    BREAD     FIBRE                3   FAT                  2
    MILK      COST               0.3   ENERGY             150
    MILK      PROTEIN              8   CALCIUM            290
    MILK      FAT                  8
    CHEESE    COST              0.55   ENERGY             160
    CHEESE    PROTEIN             10   CALCIUM            280
    CHEESE    FAT                 13
    BEANS     COST              0.45   ENERGY             220
    BEANS     PROTEIN             14   CALCIUM             70
    BEANS     FIBRE               11   FAT                  1
    RICE      COST               0.2   ENERGY             210
    RICE      PROTEIN              4   CALCIUM             15
    RICE      FIBRE                1
    APPLES    COST               0.4   ENERGY              90
    APPLES    CALCIUM             10   FIBRE                4
RHS
    RHS       ENERGY            2000   PROTEIN             70
    RHS       CALCIUM           1100   FIBRE               35
    RHS       FAT                 60
RANGES
    RNG       ENERGY             400
BOUNDS
 UP BND       BREAD                5
 UP BND       MILK                 3
 UP BND       BEANS                3
 UP BND       RICE                 4
 LO BND       APPLES               1
ENDATA
