theory Right

def inv = 1 = 2
