format: 1
materials:
  shop steel:
    like: heat-treated alloy steel
    hardness: 300 HB
    S: 150 MPa
    bs436: {Sb: 200 MPa}
    source: mill certificate 4711
