<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tonebench.feature"><category name="tonebench"/></feature>
  <category-def name="tonebench" label="Tonebench"/>
</site>
