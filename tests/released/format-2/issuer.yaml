# The head of a document. The firm and the project are invented.
name: Example Lift Engineering
address: [12 Example Street, Exampletown EX1 2MP]
logo: logo.svg
project: Riverside House, lift 2
number: CALC-{id}
prepared: Design office
checked: Quality assurance
