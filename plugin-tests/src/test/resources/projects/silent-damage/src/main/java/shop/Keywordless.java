package shop;

public clas Keywordless {
}
