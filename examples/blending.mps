* A refinery blends three streams into regular and premium petrol for the greatest margin.
* REF_P is the barrels of reformate in premium, and so on. The figures are made up.
* An octane row sums (the stream's octane - the grade's least octane) times barrels.
NAME          BLENDING
OBJSENSE
    MAX
ROWS
 N  MARGIN
 L  REFORM
 L  CRACKED
 L  NAPHTHA
 G  OCTANE_R
 G  OCTANE_P
 G  SALES_R
 L  SALES_P
COLUMNS
    REF_R     MARGIN              -2   REFORM               1
    REF_R     OCTANE_R            10   SALES_R              1
    REF_P     MARGIN               7   REFORM               1
    REF_P     OCTANE_P             4   SALES_P              1
    CRK_R     MARGIN               6   CRACKED              1
    CRK_R     OCTANE_R             2   SALES_R              1
    CRK_P     MARGIN              15   CRACKED              1
    CRK_P     OCTANE_P            -4   SALES_P              1
    NAP_R     MARGIN              18   NAPHTHA              1
    NAP_R     OCTANE_R           -15   SALES_R              1
    NAP_P     MARGIN              27   NAPHTHA              1
    NAP_P     OCTANE_P           -21   SALES_P              1
RHS
    RHS       REFORM            4000   CRACKED           6000
    RHS       NAPHTHA           3000   SALES_R           5000
    RHS       SALES_P           4500
ENDATA
