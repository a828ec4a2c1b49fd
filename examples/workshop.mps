* A workshop makes tables and chairs from its weekly hours and timber, for the greatest profit.
* With two variables, the whole problem can be drawn.
NAME          WORKSHOP
OBJSENSE
    MAX
ROWS
 N  PROFIT
 L  JOINERY
 L  FINISH
 L  TIMBER
COLUMNS
    TABLES    PROFIT              90   JOINERY              4
    TABLES    FINISH               1   TIMBER               5
    CHAIRS    PROFIT              50   JOINERY              3
    CHAIRS    FINISH               2   TIMBER               2
RHS
    RHS       JOINERY            120   FINISH              64
    RHS       TIMBER             129
ENDATA
