name: Example Library Registry
logo: logo.svg
links:
  - label: Example Library
    url: https://library.example.org/
