<level name="café"/>
