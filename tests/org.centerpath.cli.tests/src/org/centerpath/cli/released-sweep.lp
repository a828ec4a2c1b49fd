Maximize
 profit: 3 doors + 5 windows
Subject To
 metal: doors <= 4
 wood: 2 windows <= 12
 glass: 3 doors + 2 windows <= 18
End
