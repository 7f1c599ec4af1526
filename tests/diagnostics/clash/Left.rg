theory Left
def inv = 1 = 1
