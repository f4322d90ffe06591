<y><lable>Oops</lable></y>
