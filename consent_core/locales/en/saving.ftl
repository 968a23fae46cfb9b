# Under every figure.

saving-as = Save the picture as
